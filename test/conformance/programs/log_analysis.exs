# Parses access logs with binary patterns and regular expressions, and summarises them.
defmodule Log do
  @months ~w(Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec)
  @line ~r/^(?<ip>\S+) \[(?<at>[^\]]+)\] "(?<verb>[A-Z]+) (?<path>\S+)" (?<status>\d{3}) (?<ms>[\d.]+)$/

  def parse(line) do
    case Regex.run(@line, line, capture: ~w(ip at verb path status ms)) do
      [ip, at, verb, path, status, ms] ->
        [%{ip: ip(ip), at: time(at), request: {verb, URI.parse(path).path}, status: String.to_integer(status), ms: elem(Float.parse(ms), 0)}]

      nil ->
        []
    end
  end

  defp ip(text), do: text |> String.split(".") |> Enum.map(&String.to_integer/1) |> List.to_tuple()

  defp time(<<day::binary-size(2), "/", month::binary-size(3), "/", year::binary-size(4), ":", clock::binary-size(8), " ", zone::binary>>) do
    month = (Enum.find_index(@months, &(&1 == month)) + 1) |> Integer.to_string() |> String.pad_leading(2, "0")
    {:ok, utc, _offset} = DateTime.from_iso8601("#{year}-#{month}-#{day}T#{clock}#{zone}")
    utc
  end

  def private?({10, _, _, _}), do: true
  def private?({a, b, _, _}), do: match?(<<0xAC1::12, _::4>>, <<a, b>>)
end

entries =
  ~S"""
  10.0.0.7 [03/Mar/2024:23:59:58 -0100] "GET /cart?id=1" 200 12
  172.20.1.9 [04/Mar/2024:01:00:03 +0000] "POST /pay" 502 1500.75
  garbage
  203.0.113.5 [04/Mar/2024:02:59:00 +0200] "GET /cart" 304 0.4
  10.0.0.7 [04/Mar/2024:01:07:30 +0000] "POST /pay" 200 88.1
  """
  |> String.splitter("\n")
  |> Enum.flat_map(&Log.parse/1)

IO.inspect(Enum.min_by(entries, & &1.at, DateTime))
IO.inspect(Enum.frequencies_by(entries, &"#{div(&1.status, 100)}xx"))
IO.inspect(for(%{ip: ip} <- entries, Log.private?(ip), uniq: true, do: ip |> Tuple.to_list() |> Enum.join(".")))

entries
|> Enum.group_by(& &1.request, & &1.ms)
|> Map.new(fn {request, times} -> {request, Float.round(Enum.sum(times) / Enum.count(times), 2)} end)
|> IO.inspect()

entries
|> Enum.map(& &1.at)
|> Enum.sort({:asc, DateTime})
|> Enum.chunk_every(2, 1, :discard)
|> Enum.each(fn [a, b] -> IO.puts("#{DateTime.to_time(a)} +#{Time.add(~T[00:00:00], DateTime.diff(b, a)) |> Time.truncate(:second)}") end)
