# Resolves links, normalises paths and walks a directory that it makes.
base = URI.new!("https://example.org/docs/guide/intro.html?v=1#top")

for link <- ["../api/", "?v=2", "//cdn.example.org:8443/a b", "#end", "mailto:me@example.org"] do
  url = URI.merge(base, link)
  IO.puts("#{String.pad_trailing(link, 28)}#{url} #{inspect({url.host, url.port})}")
end

IO.puts(%{base | query: URI.encode_query([q: "a&b é", n: 1], :rfc3986), fragment: nil})
IO.inspect({URI.encode_www_form("1 + 1"), URI.decode("%E2%82%AC"), URI.default_port("ws")})
IO.inspect(Enum.map(["/a/./b/../c.tar.gz", "/"], &{Path.expand(&1), Path.dirname(&1), Path.rootname(&1), Path.type(&1)}))
IO.inspect({Path.relative_to("/srv/app/lib/x.ex", "/srv/app"), Path.join(["a/", "/b", "c.ex"]), Path.basename("x/y.ex", ".ex")})

root = Path.join(System.tmp_dir!(), "walk_#{:erlang.unique_integer([:positive])}")

for {name, text} <- %{"lib/a.ex" => "one\ntwo\n", "lib/deep/b.ex" => "three\n", "notes.md" => ""} do
  path = Path.join(root, name)
  :ok = path |> Path.dirname() |> File.mkdir_p()
  File.write!(path, text)
end

walk = fn walk, path ->
  if File.dir?(path), do: path |> File.ls!() |> Enum.sort() |> Enum.flat_map(&walk.(walk, Path.join(path, &1))), else: [path]
end

File.cp!(Path.join(root, "lib/a.ex"), Path.join(root, "copy.ex"))
IO.inspect(for path <- walk.(walk, root), do: {Path.relative_to(path, root), path |> File.stream!() |> Enum.count()})
IO.inspect(root |> Path.join("**/*.{ex,exs}") |> Path.wildcard() |> Enum.map(&Path.basename/1))
IO.inspect({File.rmdir(root), length(File.rm_rf!(root)), File.ls(root)})
IO.puts(:file.format_error(:enoent))
