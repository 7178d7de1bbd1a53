# :erlang.phash2 gives the BEAM's own numbers, so a program shards its keys the same way everywhere.
groups = [
  [0, 1, -1, 255, 134_217_727, 134_217_728, -134_217_728, -134_217_729, 2 ** 32, 2 ** 64, -(2 ** 100)],
  [0.0, 1.5, -2.0e100],
  [:a, nil, :"", Some.Long.Module.Name, :é, :日本],
  ["", "a", "eleven char", "twelve chars", "a longer piece of text, with é", <<1::3>>, <<255, 5::4>>],
  [[], [[]], ~c"abc", ~c"abcd", ~c"abcdefghi", [1, 256, 2, :a], [1 | 2], [a: 1]],
  [{}, {:a}, {1, {"b", []}}, %{}, %{a: 1}, Map.new(1..40, &{&1, %{&1 => :x}}), &Enum.map/2]
]

for terms <- groups, do: IO.puts(Enum.map_join(terms, " ", &:erlang.phash2/1))
IO.inspect(for range <- [1, 7, 1000, 2 ** 32], do: :erlang.phash2({:user, "ann"}, range))
