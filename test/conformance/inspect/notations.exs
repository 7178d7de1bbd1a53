# Pins the notation of ranges, sets, regexes, floats and atoms that need quotes, and colours.
IO.inspect([1..3, 3..1//-1, 1..0//1, -2..10//3])
IO.inspect([MapSet.new(), MapSet.new([97, 98]), MapSet.new(a: 1)])
IO.inspect(MapSet.new(1..5), limit: 2)
IO.inspect([~r/a\/b\d+/, ~r{a/b}iu, ~r/\\/, ~r/é"/, Regex.compile!("a\tb\n")])
IO.inspect([1.0e15, 1.0e16, 100_000.0, -0.0, 0.001, 1.0e-4, -1234.5])
IO.inspect([10 ** 20, -(2 ** 64)], base: :hex)

for atom <- [:"::", :"^^^", :"..//", :..., :->, :\\, :"//", :**, :"not in", :"Elixir.Elixir", :a@, :A?, :É, :"a\nb"] do
  IO.puts(Enum.join([inspect(atom), inspect([{atom, 1}]), Exception.format_mfa(M, atom, 0)], "  "))
end

IO.puts(inspect(<<0xFEFF::utf8, 0xFFFE::utf8, 0x80::utf8, 1, 200>>, binaries: :as_strings))
IO.inspect(["abc", "abcd", ""], printable_limit: 3)
IO.inspect(<<"abc", 0>>, printable_limit: 3)
IO.inspect([[1, 2 | 3], <<1, 2, 3::4>>], limit: 3)
IO.inspect([{:a, 1} | [[1] | :b]], width: 5)

colors = [map: :red, list: [:bright, :blue], tuple: :faint, binary: :green, nil: :cyan, boolean: :white, string: :yellow]
IO.inspect(inspect(%{a: [1], b: {<<1>>, nil, true, "s", []}}, syntax_colors: colors))
IO.inspect(inspect(%{1 => 2}, syntax_colors: [map: :red, reset: :blue]))
