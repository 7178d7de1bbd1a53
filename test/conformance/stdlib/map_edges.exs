# Pins Map and MapSet with absent keys, wrong arguments and funs that misbehave.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

map = %{a: 1, b: nil}
set = &MapSet.new/1
show.(fn -> {Map.get(map, :b, 0), Map.get(map, :z, 0), Map.get_lazy(map, :z, fn -> 9 end), Map.fetch(map, :b), Map.fetch(map, :z)} end)
show.(fn -> {Map.put_new(map, :b, 2), Map.put_new_lazy(map, :c, fn -> 3 end), Map.replace(map, :z, 0), Map.replace_lazy(map, :a, &(-&1))} end)
show.(fn -> {Map.pop(map, :z, 0), Map.pop(map, :b, 0), Map.pop!(map, :a), Map.pop_lazy(map, :z, fn -> 0 end)} end)
show.(fn -> {Map.take(map, [:a, :z]), Map.drop(map, [:a, :z]), Map.split(map, [:b, :z]), Map.from_keys([1, 1, 2], [])} end)
show.(fn -> {Map.merge(map, %{a: 2}, &{&1, &2, &3}), Map.merge(%{a: 2}, map, &{&1, &2, &3}), Map.merge(%{b: 1}, map)} end)
show.(fn -> {Map.filter(map, &elem(&1, 1)), Map.reject(map, &elem(&1, 1)), Map.new(1..2, &{&1, &1}), Map.new([a: 1, a: 2]), Map.equal?(%{a: 1}, %{a: 1.0})} end)
show.(fn -> {Map.get_and_update(map, :z, &{&1, 1}), Map.get_and_update(map, :a, fn _ -> :pop end), Map.get_and_update!(map, :a, &{&1, 2})} end)
show.(fn -> Map.update(map, :a, 0, fn n -> Process.sleep(1) && n + 1 end) end)
show.(fn -> Map.get_and_update(map, :a, fn _ -> :bad end) end)
show.(fn -> Map.get_and_update!(map, :z, &{&1, &1}) end)
show.(fn -> Map.fetch!(map, :z) end)
show.(fn -> Map.update!(map, :z, & &1) end)
show.(fn -> Map.replace!(map, :z, 0) end)
show.(fn -> Map.pop!(map, :z) end)
show.(fn -> Map.get([a: 1], :a) end)
show.(fn -> Map.put(nil, :a, 1) end)
show.(fn -> Map.merge(map, a: 1) end)
show.(fn -> Map.keys(1) end)
show.(fn -> Map.new([1]) end)
show.(fn -> Map.new(1) end)
show.(fn -> Map.filter([], & &1) end)
show.(fn -> Map.from_struct(map) end)
show.(fn -> {Map.from_struct(1..2), Map.from_struct(URI).host} end)
show.(fn -> {MapSet.union(set.([1]), set.([1.0])), MapSet.intersection(set.(1..3), set.(2..9)), MapSet.difference(set.(1..9), set.([2])), MapSet.symmetric_difference(set.(1..3), set.(2..4))} end)
show.(fn -> {MapSet.subset?(set.([]), set.([])), MapSet.disjoint?(set.(1..3), set.([3])), MapSet.equal?(set.([1]), set.([1.0])), set.(1..99) == set.(99..1//-1)} end)
show.(fn -> {MapSet.filter(set.(1..3), &(&1 > 1)), MapSet.reject(set.(1..3), &(&1 > 1)), MapSet.new([a: 1], &elem(&1, 0)), MapSet.delete(set.([1]), 2)} end)
show.(fn -> MapSet.put([1], 2) end)
show.(fn -> MapSet.member?(%{}, 2) end)
