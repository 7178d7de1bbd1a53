# Merges, edits and prints URLs.
base = URI.parse("https://example.org/docs/a/b.html?x=1#top")
for link <- ["../c", "/root?q=é", "#s", "//example.net/x", "d/./e"], do: IO.puts(URI.merge(base, link))
query = base.query |> URI.decode_query() |> Map.merge(%{"tag" => "a b&c", "n" => 2}) |> URI.encode_query()
IO.puts(%{base | query: query, fragment: nil, port: 8443})
IO.inspect({Path.extname(base.path), Path.split(base.path), Path.rootname(Path.basename(base.path))})
