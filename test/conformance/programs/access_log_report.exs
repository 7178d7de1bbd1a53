# Parses a web server's log with named captures and reports on it.
defmodule AccessLog do
  @line ~r{^(?<ip>\d+(?:\.\d+)\{3\}|[\d.]+) \[(?<at>[^\]]+)\] "(?<verb>[A-Z]+) (?<url>\S+)" (?<status>\d+) (?<ms>[\d.]+)$}

  def parse(line) do
    with %{"at" => at, "url" => url} = fields <- Regex.named_captures(@line, line),
         {:ok, time, _offset} <- DateTime.from_iso8601(at),
         {ms, ""} <- Float.parse(fields["ms"]) do
      uri = URI.parse(url)
      {:ok, %{time: time, path: uri.path, query: URI.decode_query(uri.query || ""), status: String.to_integer(fields["status"]), ms: ms}}
    else
      nil -> {:error, :no_match}
      {:error, reason} -> {:error, reason}
    end
  end
end

results =
  ~S"""
  10.0.0.1 [2024-03-01T10:00:00Z] "GET /shop?q=gold+bar&page=2" 200 12.5
  10.0.0.2 [2024-03-01T12:00:30+02:00] "GET /shop" 200 7
  10.0.0.1 [2024-03-01T10:02:00.250Z] "POST /cart?item=caf%C3%A9" 500 130.25
  garbage
  10.0.0.3 [2024-02-30T10:00:00Z] "GET /" 404 1
  """
  |> String.split("\n", trim: true)
  |> Enum.map(&AccessLog.parse/1)

entries = for {:ok, entry} <- results, do: entry
IO.inspect(Keyword.get_values(results, :error))

for {path, hits} <- entries |> Enum.group_by(& &1.path) |> Enum.sort() do
  mean = Enum.sum(Enum.map(hits, & &1.ms)) / length(hits)
  :io.format("~-8s ~3B ~8.2f ms~n", [path, length(hits), mean])
end

[newest | _] = sorted = Enum.sort_by(entries, & &1.time, {:desc, DateTime})
IO.puts("span: #{DateTime.diff(newest.time, List.last(sorted).time, :millisecond)} ms, until #{DateTime.to_time(newest.time)}")
IO.inspect(Enum.reduce(entries, %{}, &Map.merge(&2, &1.query)))
