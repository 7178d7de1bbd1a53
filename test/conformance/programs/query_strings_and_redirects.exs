# Nested query strings and relative redirects with URI.
defmodule Query do
  def decode(query) do
    for {key, value} <- URI.query_decoder(query), reduce: %{} do
      acc -> put(acc, String.split(key, ["][", "[", "]"]) |> trim(), value)
    end
  end

  defp trim([only]), do: [only]
  defp trim(parts), do: Enum.drop(parts, -1)
  defp put(list, [""], value), do: List.wrap(list) ++ [value]
  defp put(_, [], value), do: value
  defp put(map, [key | rest], value), do: Map.put(map || %{}, key, put(map[key], rest, value))
end

IO.inspect(Query.decode("u[name]=J%C3%BCrgen+K&u[tags][]=a&u[tags][]=b%26c&flag&page=2&page=3"))

["../img/./a b.png", "?page=2#top", "//cdn.example.org:8443/x/../y", "", "mailto:pit@example.org"]
|> Enum.map(&URI.encode/1)
|> Enum.scan(URI.parse("https://ann:pw@example.org:443/docs/v1/index.html"), &URI.merge(&2, &1))
|> Enum.each(&IO.puts("#{&1}  #{inspect({&1.port, &1.path && Path.extname(&1.path)})}"))

IO.puts(URI.encode_query([q: "tin & lead", n: 1.5, ok: true], :rfc3986))
IO.inspect(URI.new("http://exa mple.org"))
IO.inspect("/a" |> URI.new!() |> URI.append_query("x=1") |> URI.append_query("y=2") |> to_string())
IO.puts(URI.encode("a/b:ü", &URI.char_unreserved?/1))
