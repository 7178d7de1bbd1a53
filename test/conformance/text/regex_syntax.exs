# Pins the patterns that PCRE refuses, and the corners of those that it takes.
show = fn fun ->
  try do
    IO.inspect(fun.(), width: :infinity, limit: :infinity, charlists: :as_lists)
  rescue
    e -> IO.puts("#{inspect(e.__struct__)} #{inspect(Exception.message(e))}")
  end
end

show.(fn -> for s <- ["(", "a)", "[a", "*a", "a**", "a{2,1}", "\\", "(?<n>a)(?<n>b)", "(?<=a+)b", "\\1", "\\k<x>", "[z-a]", "\\p{Foo}", "[[:foo:]]", "(?z)", "[:alpha:]", "\\x{100}", "\\u1234", "(?#a", "(?<1a>b)", "a{99999}", "(?P<a", "(?5)", "\\c", "\\p{L", "(?(1)a|b|c)(x)", "^*", "[a-\\d]", "\\b+", "a|*", "(?&x)", "[]"], {:error, {why, at}} = Regex.compile(s), do: {to_string(why), at} end)
show.(fn -> {Regex.compile("a", "z"), Regex.compile(<<255>>, "u")} end)
show.(fn -> Regex.compile!("(") end)
show.(fn -> Regex.run(~r/a/u, <<255, 97>>) end)
show.(fn -> Regex.run(~r/a/, Enum.at([nil], 0)) end)
show.(fn -> {Regex.scan(~r/\w/, "éª×"), Regex.scan(~r/\s/, <<0x85, 0xA0, 11>>), Regex.scan(~r/\xe9/i, <<0xC9>>), Regex.scan(~r/[[:punct:]]/u, "$+¡€«a")} end)
show.(fn -> for r <- [~r/|a/, ~r/a*/, ~r/a*?/, ~r/\b|(?=c)/, ~r/$/m, ~r/^/m, ~r/x*/s, ~r/x*/u, ~r/(?<=a)/, ~r/a\K/, ~r/\B[ac]??/], do: Regex.scan(r, "aac\r\né\n", return: :index) end)
show.(fn -> for c <- [[1, 5, :x, "y"], :none, :all_names, :first, :all_but_first], do: {Regex.run(~r/(?<y>a)(b)?/, "a", capture: c), Regex.scan(~r/(a)/, "aa", capture: c)} end)
show.(fn -> Regex.replace(~r/(a)(x)?/, "banana", "[\\0\\1\\2\\3\\g{1}\\\\\\n\\10]") end)
show.(fn -> {Regex.replace(~r/a/, "aa", fn -> "x" end), Regex.replace(~r/(a)/, "a", fn a, b, c -> [a, b, c] end), Regex.escape("a.b-c d\n#é/_]}")} end)
show.(fn -> for {r, s} <- [{~r//, "abc"}, {~r/,/, ""}, {~r/b*/, "abc"}, {~r/(?=b)/, "abcb"}, {~r/,/, ",a,,b,"}], o <- [[], [trim: true], [parts: 2], [parts: 2, trim: true], [include_captures: true], [include_captures: true, parts: 2]], do: Regex.split(r, s, o) end)
show.(fn -> for on <- [:all_but_first, :all, :none, [:x]], do: Regex.split(~r/a(?<x>b)c(d)/, "1abcd2abcd", on: on) end)
show.(fn -> for {r, s} <- [{~r/(?|(a)|(b))\1/, "bb"}, {~r/(a)\g{-1}(?1)/, "aaa"}, {~r/(?J)(?<n>a)|(?<n>b)/, "b"}, {~r/(?(?=a)ab|c)/, "c"}, {~r/(?(DEFINE)(?<d>\d+))(?&d)-(?&d)/, "1-22"}, {~r/\X/u, "e\u0301x"}, {~r/a{,2}/, "a{,2}"}, {~r/[\d-z]+/, "1-z"}, {~r/\101\cA\e[\b]/, "A\x01\e\b"}, {~r/(a)\1/i, "aA"}, {~r/b/f, "a\nb"}, {~r/(a|)+b/, "aab"}, {~r/(?<!a|bc)d/, "bcd d"}, {~r/[^\W\d]+/, "1a_2"}, {~r/\p{^L}\PL\pN/u, "a--1"}, {~r/ſ/iu, "S"}, {~r/[^a]/i, "Ab"}, {~r/a.c/s, "a\nc"}], do: Regex.run(r, s) end)
show.(fn -> {Regex.match?(~r/^(a+)+$/, String.duplicate("a", 40) <> "b"), Regex.match?(~r/^(?:a|b)*$/, String.duplicate("ab", 100_000))} end)
show.(fn -> Enum.map([~r/a/iu, ~r/a/sm, Regex.compile!("a/\n")], &inspect/1) end)
show.(fn -> {~r/a/i == ~r/a/i, ~r/a/ == ~r/a/i, Regex.regex?(~r/a/), Regex.names(~r/a/), Regex.named_captures(~r/(?<a>x)/, "x", return: :index)} end)
show.(fn -> {:re.run("abc", "b(x)?(c)"), :re.run("abab", "a", [:global]), :re.run("A", "a", [:caseless, capture: :none]), :re.run("ab", "(?<n>b)", [{:capture, [:n], :list}]), :re.run("a", "b")} end)
show.(fn -> {:re.replace("abab", "(a)", "[&\\1\\&]", [:global, return: :binary]), :re.replace("ab", "b", "c", return: :list)} end)
show.(fn -> for p <- [",", "(,)", "", "x*"], o <- [[], [:trim], [parts: 2], [:group]], do: :re.split("a,b,,", p, [{:return, :binary} | o]) end)
