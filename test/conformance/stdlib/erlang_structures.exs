# Pins the printed shape of queues and balanced trees, and the values in sets, orddicts and arrays.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

fill = fn n -> Enum.reduce(1..n//1, :queue.new(), &:queue.in/2) end
show.(fn -> for n <- 0..7, do: :queue.from_list(Enum.to_list(1..n//1)) end)
show.(fn -> for n <- 0..7, do: {:queue.out(fill.(n)), :queue.out_r(fill.(n))} end)
show.(fn -> Enum.scan(1..8, fill.(9), fn _, queue -> :queue.drop(queue) end) end)
show.(fn -> {:queue.out({[3, 2, 1], []}), :queue.out_r({[], [1, 2, 3]}), :queue.in_r(0, fill.(1)), :queue.in_r(0, {[], [1]}), :queue.peek(fill.(1)), :queue.peek_r(fill.(0))} end)
show.(fn -> {:queue.join(fill.(3), fill.(2)), :queue.reverse(fill.(3)), :queue.len(fill.(3)), :queue.member(2, fill.(3)), :queue.get_r(fill.(3))} end)
show.(fn -> {:queue.filter(&(&1 > 1), fill.(5)), :queue.filter(&[&1, &1], fill.(2)), :queue.filtermap(&{true, -&1}, fill.(3)), :queue.delete(1, fill.(4)), :queue.delete_r(3, fill.(4))} end)
show.(fn -> {:queue.fold(&[&1 | &2], [], fill.(3)), :queue.any(&(&1 > 2), fill.(3)), :queue.all(&(&1 > 2), fill.(3)), :queue.split(2, fill.(5)) |> Tuple.to_list() |> Enum.map(&:queue.to_list/1)} end)
show.(fn -> :queue.get(:queue.new()) end)
tree = Enum.reduce(1..12, :gb_trees.empty(), &:gb_trees.insert(&1, -&1, &2))
show.(fn -> tree end)
show.(fn -> Enum.reduce([5, 3, 9, 1, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10], :gb_sets.new(), &:gb_sets.add/2) end)
show.(fn -> {:gb_trees.delete(4, tree), :gb_trees.balance(tree)} end)
show.(fn -> {:gb_trees.lookup(3, tree), :gb_trees.lookup(0, tree), :gb_trees.smallest(tree), :gb_trees.largest(tree), :gb_trees.take_any(0, tree), elem(:gb_trees.take_smallest(tree), 1)} end)
show.(fn -> {:gb_trees.values(:gb_trees.map(&(&1 * &2), :gb_trees.enter(1, 0, tree))), Enum.to_list(Stream.unfold(:gb_trees.iterator_from(10, tree), &with({k, _, i} <- :gb_trees.next(&1), do: {k, i}, else: (_ -> nil))))} end)
show.(fn -> :gb_trees.insert(1, 1, tree) end)
show.(fn -> :gb_trees.get(0, tree) end)
show.(fn -> :gb_sets.take_smallest(:gb_sets.new()) end)
show.(fn -> {:gb_sets.from_list([3, 1, 2, 4]), :gb_sets.take_largest(:gb_sets.from_list([1, 2])), :gb_sets.singleton(1)} end)
for module <- [:sets, :ordsets, :gb_sets] do
  [a, b] = Enum.map([[3, 1, 2, 1], [2, 3, 4]], &module.from_list/1)
  made = [module.union(a, b), module.intersection([a, b]), module.subtract(a, b), module.add_element(0, a), module.del_element(1, a), module.filter(&(&1 > 1), a)]
  show.(fn -> Enum.map(made, &Enum.sort(module.to_list(&1))) end)
  show.(fn -> {module.size(a), module.is_element(4, a), module.is_subset(a, b), module.is_disjoint(a, b), module.fold(&+/2, 0, a), module.is_empty(a), module.is_set(a)} end)
end

dict = :orddict.from_list(b: 1, a: 2, b: 3)
show.(fn -> {dict, :orddict.store(:aa, 0, dict), :orddict.erase(:a, dict), :orddict.find(:z, dict), :orddict.update_counter(:b, 2, dict), :orddict.append(:c, 1, dict)} end)
show.(fn -> {:orddict.merge(&{&1, &2, &3}, dict, a: 0, c: 1), :orddict.update(:z, & &1, 0, dict), :orddict.map(&{&1, &2}, dict), :orddict.take(:a, dict)} end)
array = :array.set(3, :x, :array.new(default: 0))
show.(fn -> {:array.to_list(array), :array.get(99, array), :array.size(array), :array.sparse_to_orddict(array), :array.is_fix(:array.new(2)), :array.to_list(:array.new(2, default: 1))} end)
show.(fn -> {:array.to_list(:array.map(&{&1, &2}, array)), :array.foldr(&[{&1, &2} | &3], [], :array.resize(2, array)), :array.size(:array.resize(:array.reset(3, array))), :array.to_list(:array.from_orddict([{1, :a}]))} end)
show.(fn -> :array.get(2, :array.new(2)) end)
hashed = :dict.update_counter(:b, 2, :dict.from_list(b: 1, a: 2, b: 3))
show.(fn -> {Enum.sort(:dict.to_list(hashed)), :dict.find(:a, :dict.erase(:a, hashed)), :dict.fetch(:c, :dict.append(:c, 1, hashed)), :dict.size(hashed)} end)
show.(fn -> :dict.fetch(:z, hashed) end)
