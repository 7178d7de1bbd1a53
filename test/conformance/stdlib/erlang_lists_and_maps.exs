# Pins the argument order, strictness and errors of :lists, :maps and :proplists.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

odd? = &(rem(&1, 2) == 1)
show.(fn -> {:lists.seq(1, 0), :lists.seq(1, 10, 4), :lists.seq(3, 1, -1), :lists.seq(1, 1, 0), :lists.duplicate(2, :a)} end)
show.(fn -> :lists.seq(1, -1) end)
show.(fn -> {:lists.append([[1], [2], 3]), :lists.append([1], [2]), :lists.concat([:a, 1, [?b]]), :lists.join(0, [1, 2]), :lists.enumerate([:a]), :lists.enumerate(0, [:a])} end)
show.(fn -> {:lists.nth(2, [1, 2]), :lists.nthtail(2, [1, 2]), :lists.droplast([1, 2]), :lists.sublist([1, 2, 3], 2), :lists.sublist([1, 2, 3], 2, 9), :lists.split(1, [1, 2])} end)
show.(fn -> :lists.nth(3, [1, 2]) end)
show.(fn -> :lists.nthtail(3, [1, 2]) end)
show.(fn -> :lists.last([]) end)
show.(fn -> :lists.max([]) end)
show.(fn -> :lists.zip([1], []) end)
show.(fn -> {:lists.subtract([1, 2, 1, 1.0], [1, 3]), :lists.delete(1, [1, 1]), :lists.uniq([2, 1, 2]), :lists.uniq(odd?, [1, 2, 3]), :lists.flatlength([[1], [[2]]])} end)
show.(fn -> {:lists.prefix([1], [1, 2]), :lists.suffix([1], [1, 2]), :lists.member(1.0, [1]), :lists.max([1, 1.0]), :lists.min([2, :a]), :lists.sum([1, 2])} end)
show.(fn -> {:lists.zip3([1], [2], [3]), :lists.unzip3([{1, 2, 3}]), :lists.zipwith(&+/2, [1], [2]), :lists.flatmap(&[&1, &1], [1, 2])} end)
show.(fn -> {:lists.foldr(&[&1 | &2], [], [1, 2]), :lists.mapfoldl(&{&2, &1}, 0, [1, 2]), :lists.mapfoldr(&{&2, &1}, 0, [1, 2]), :lists.foreach(& &1, [1])} end)
show.(fn -> {:lists.all(odd?, []), :lists.any(odd?, [2, 3]), :lists.search(odd?, [2, 3]), :lists.splitwith(odd?, [1, 2, 3]), :lists.partition(odd?, [1, 2, 3])} end)
show.(fn -> {:lists.filtermap(&(&1 > 1 and (&1 == 2 or {true, -&1})), [1, 2, 3]), :lists.takewhile(odd?, [1, 2]), :lists.dropwhile(odd?, [1, 2]), :lists.filter(odd?, [1, 2])} end)
show.(fn -> :lists.all(& &1, [nil]) end)
show.(fn -> :lists.filter(& &1, [nil]) end)
show.(fn -> {:lists.usort([2, 1.0, 1, 2]), :lists.sort(&>=/2, [1, 3, 2]), :lists.usort(&<=/2, [2, 1, 2]), :lists.merge([[1, 4], [2], [3]]), :lists.umerge([1, 2], [2, 3])} end)
show.(fn -> {:lists.keysort(2, a: 2, b: 1), :lists.ukeysort(1, a: 2, a: 1), :lists.keymerge(1, [a: 1], a: 0, b: 2), :lists.keymap(&(-&1), 2, a: 1)} end)
show.(fn -> {:lists.keyfind(1.0, 2, a: 1), :lists.keysearch(:z, 1, a: 1), :lists.keytake(:a, 1, a: 1), :lists.keystore(:b, 1, [a: 1], {:b}), :lists.keydelete(:a, 1, a: 1, a: 2)} end)
show.(fn -> {:maps.get(:z, %{}, 0), :maps.take(:a, %{a: 1}), :maps.take(:z, %{}), :maps.with([:a], %{a: 1, b: 2}), :maps.update_with(:z, & &1, 0, %{})} end)
show.(fn -> {:maps.fold(&[{&1, &2} | &3], [], %{a: 1, b: 2}), :maps.map(&{&1, &2}, %{a: 1}), :maps.filter(&(&1 != &2), %{a: :a, b: 1}), :maps.filtermap(&{true, {&1, &2}}, %{a: 1})} end)
show.(fn -> {:maps.intersect_with(&{&1, &2, &3}, %{a: 1, b: 2}, %{a: 3}), :maps.groups_from_list(odd?, [1, 2, 3]), :maps.next(:maps.iterator(%{a: 1})), :maps.next(:maps.iterator(%{}))} end)
show.(fn -> :maps.get(:z, %{}) end)
show.(fn -> :maps.update(:z, 1, %{}) end)
show.(fn -> :maps.keys([]) end)
props = [:flag, {:a, 1}, {:a, [2]}, {:long, 1, 2}, "other"]
show.(fn -> {:proplists.get_value(:flag, props), :proplists.get_value(:long, props, 0), :proplists.get_all_values(:a, props), :proplists.append_values(:a, props), :proplists.get_bool(:a, props)} end)
show.(fn -> {:proplists.lookup(:flag, props), :proplists.lookup(:z, props), :proplists.delete(:a, props), :proplists.split(props, [:a]), Enum.sort(:proplists.get_keys(props))} end)
show.(fn -> {:proplists.unfold([:a]), :proplists.compact(a: true, b: 1), :proplists.to_map([:flag, a: 1, a: 2])} end)
