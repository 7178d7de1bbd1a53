# Pins List and Tuple at each bound, lookups by key, edit scripts, and what they raise.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

abc = [:a, :b, :c]
rows = [{:a, 1}, :skipped, {}, {:b, 2.0}, {:a, 3, :extra}]
show.(fn -> for i <- [-5, -4, -3, -1, 0, 2, 3, 9], do: List.insert_at(abc, i, 0) end)
show.(fn -> for i <- [-4, -3, -1, 0, 2, 3], do: {List.replace_at(abc, i, 0), List.update_at(abc, i, &{&1})} end)
show.(fn -> for i <- [-4, -3, -1, 0, 2, 3], do: {List.delete_at(abc, i), List.pop_at(abc, i, :none)} end)
show.(fn -> {List.first([]), List.first([], 0), List.last([], 0), List.last(abc), List.wrap(nil), List.wrap(false), List.wrap([1 | 2])} end)
show.(fn -> {List.delete([1.0, 1, 1], 1), List.duplicate(:x, 0), List.flatten([[], [[1], 2], [[[]]]], [[3]]), List.improper?([1 | 2])} end)
show.(fn -> {List.foldl(abc, [], &[&1 | &2]), List.foldr(abc, [], &[&1 | &2]), List.zip([[1, 2], {3, 4, 5}]), List.to_tuple(abc)} end)
show.(fn -> {List.starts_with?(abc, []), List.starts_with?([], [1]), List.starts_with?([1], [1.0]), List.starts_with?(abc, [:a, :b])} end)
show.(fn -> {List.ascii_printable?([?a, ?\n, ?\e]), List.ascii_printable?([?a, 0]), List.ascii_printable?([?a, 0], 1), List.ascii_printable?([127]), List.ascii_printable?([?a | ?b])} end)
show.(fn -> {List.keyfind(rows, 2, 1), List.keyfind(rows, :z, 0, :none), List.keymember?(rows, :extra, 2), List.keyfind!(rows, :a, 0)} end)
show.(fn -> {List.keydelete(rows, :a, 0), List.keyreplace(rows, :z, 0, {0}), List.keytake(rows, :b, 0), List.keytake(rows, :z, 0)} end)
show.(fn -> {List.keystore([a: 1], :a, 0, {:b, 2}), List.keystore([a: 1], :z, 0, {:z, 2}), List.keysort([b: 1, a: 1, c: 0], 1), List.keysort([b: 1, a: 1, c: 2], 1, :desc)} end)
show.(fn -> List.keyfind!([a: 1], :b, 0) end)
show.(fn -> List.keysort([{1}, {2}], 1) end)
show.(fn -> List.first(:nope) end)
show.(fn -> List.last([1 | 2]) end)
show.(fn -> List.duplicate(1, -1) end)
show.(fn -> List.flatten(:nope) end)
show.(fn -> List.flatten([1 | 2]) end)
show.(fn -> List.to_tuple(:nope) end)
show.(fn -> 1..20_000 |> Enum.reduce([], &[&2, &1]) |> List.flatten() |> length() end)
script = fn a, b -> Enum.map_join(List.myers_difference(String.graphemes(a), String.graphemes(b)), " ", fn {kind, part} -> "#{kind}:#{part}" end) end
show.(fn -> for {a, b} <- [{"", ""}, {"abc", ""}, {"", "abc"}, {"abc", "abc"}, {"abc", "xyz"}, {"kitten", "sitting"}, {"abcabba", "cbabac"}], do: script.(a, b) end)
show.(fn -> for {a, b} <- [{"ab", "ba"}, {"aab", "abb"}, {"banana", "ananas"}, {"xaxbx", "abxx"}, {"abab", "baba"}, {"fox hops", "box of hoops"}, {"a", "bab"}, {"bab", "aaba"}], do: script.(a, b) end)
show.(fn -> List.myers_difference([1, [2], 3], [[4], 3], &if(is_list(&1) and is_list(&2), do: List.myers_difference(&1, &2))) end)
show.(fn -> {Tuple.insert_at({1}, 1, 2), Tuple.delete_at({1, 2}, 0), Tuple.duplicate(0, 2), Tuple.append({}, 1), Tuple.sum({1, 2.0}), Tuple.product({})} end)
show.(fn -> Tuple.insert_at({1}, 2, 0) end)
show.(fn -> Tuple.delete_at({}, 0) end)
show.(fn -> Tuple.duplicate(0, -1) end)
show.(fn -> Tuple.to_list([1]) end)
