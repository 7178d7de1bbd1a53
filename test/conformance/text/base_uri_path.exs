# Pins Base, URI, Path, Version and OptionParser.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

show.(fn -> for t <- ["", "f", "fo", "foo", "foob", "fooba", <<255, 254>>], do: {Base.encode16(t, case: :lower), Base.encode32(t), Base.hex_encode32(t, padding: false), Base.encode64(t), Base.url_encode64(t, padding: false)} end)
show.(fn -> for t <- ["YQ", "YQ==", "YQ=", "YR==", "Y===", "Y Q==", "YQ==YQ==", "Y", ""], o <- [[], [padding: false], [ignore: :whitespace]], do: Base.decode64(t, o) end)
show.(fn -> {Base.decode16("aB"), Base.decode16("aB", case: :mixed), Base.decode32("me======", case: :lower), Base.decode32("MZX====="), Base.hex_decode32!("CO", padding: false)} end)
show.(fn -> Base.decode16!("zz") end)
show.(fn -> Base.decode16!("A") end)
show.(fn -> Base.decode64!("a") end)
show.(fn -> Base.decode64!("a*==") end)
show.(fn -> Enum.map(["HTTP://u:p@Ex.com:81/a?#", "//[::1]:80", "mailto:a@b", "file:///a", "", "/a b?x=1#y", "ex.com/a", "https://a.b"], &{Map.to_list(URI.parse(&1)), to_string(URI.parse(&1))}) end)
show.(fn -> Enum.map(["http://a.com/a b", "file:///a", "a>b", "https://a.b/c?d#e", "/a b", "http://a:b/"], &URI.new/1) end)
show.(fn -> URI.new!("a>b") end)
show.(fn -> for r <- ["g", "./g/", "/g", "//g", "?y", "#s", "", "./", "../", "../../../g", "g/../h", "x:y"], do: to_string(URI.merge("http://a/b/c/d?q", r)) end)
show.(fn -> URI.merge("/a", "b") end)
show.(fn -> {URI.encode("a b/é?%"), URI.encode("ab", &(&1 == ?a)), URI.decode("%zz%C3%a9+"), URI.encode_www_form("a b&~*"), URI.decode_query("a&b=&=c&&d=1=2+3"), URI.encode_query([a: 1, "b c": nil], :rfc3986), Enum.to_list(URI.query_decoder("a=1&a=2"))} end)
show.(fn -> URI.encode_query(a: [1]) end)
show.(fn -> {to_string(URI.append_query(URI.parse("/a?x=1"), "y=2")), URI.default_port("https"), URI.default_port("x")} end)
paths = ["", "/", "a", "a/", "/a//b/", "a/./b.c.d", "../a.", "a/.rc", "a.b/c", "//a"]
show.(fn -> Enum.map(paths, &{Path.basename(&1), Path.dirname(&1), Path.extname(&1), Path.rootname(&1)}) end)
show.(fn -> Enum.map(paths, &{Path.split(&1), Path.type(&1), Path.relative(&1)}) end)
show.(fn -> Enum.map(paths, &{Path.expand(&1, "/x/y"), Path.absname(&1, "/x")}) end)
show.(fn -> for a <- ["", "/", "a", "a/", "."], b <- ["", "/", "b", "/b/", "./b"], do: Path.join(a, b) end)
show.(fn -> {Path.join(["a", [?b], "c"]), Path.join(["a/"]), Path.basename("a/b.ex", ".ex"), Path.rootname("a.ex", ".erl"), Path.relative_to("/a/b/c", "/a"), Path.relative_to("/a/b", "/c"), Path.safe_relative("a/../b"), Path.safe_relative("../a")} end)
show.(fn -> Enum.map(["1.2.3-a.1+b", "1.2", "01.2.3", "1.2.3-01", "1.2.3+001"], &with({:ok, v} <- Version.parse(&1), do: {to_string(v), v.pre, v.build})) end)
show.(fn -> Enum.sort(["1.0.0", "1.0.0-a.1", "1.0.0-a", "1.0.0-2", "0.9.10", "0.9.9"], Version) end)
show.(fn -> for v <- ["1.2.0", "1.3.1", "2.0.0-rc", "1.2.5-a"], r <- ["~> 1.2", "~> 1.2.0", ">= 1.3.0 and < 2.0.0", "1.2.0 or > 1.9.0"], do: {Version.match?(v, r), Version.match?(v, r, allow_pre: false)} end)
show.(fn -> Version.parse!("1") end)
show.(fn -> Version.match?("1.0.0", "x") end)
switches = [num: :integer, on: :boolean, v: :count, tag: :keep, dry_run: :boolean, rate: :float, name: :string]
show.(fn -> for a <- ["--num 1 x --no-on -vv --tag a --tag=b -- --on", "--num x --dry-run --rate -1.5 --name", "--other 1 y --dry_run -z", "--on=no --num=2 --num 3 -n4"], k <- [:strict, :switches], do: OptionParser.parse(String.split(a), [{k, switches}, aliases: [v: :v, n: :num]]) end)
show.(fn -> {OptionParser.parse_head(["--on", "x", "--num", "1"], strict: switches), OptionParser.next(["--num", "1", "x"], strict: switches), OptionParser.split(~S(a "b c" d\ e 'f"g')), OptionParser.to_argv(dry_run: true, on: false, num: 1, name: nil)} end)
show.(fn -> OptionParser.parse!(["--num", "x", "--nme", "-c", "--name"], strict: switches) end)
show.(fn -> {:base64.encode("é"), :base64.decode("w6\nk="), :base64.encode_to_string([1, 2]), :filename.join([[?a], [?b]]), :filename.join("a", [?b]), :filename.split([?/, ?a]), :filename.extension("a.b")} end)
