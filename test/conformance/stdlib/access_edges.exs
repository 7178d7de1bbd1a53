# Pins Access on each kind of container, and its accessors on the wrong kind of data.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

show.(fn -> {Access.get(%{a: nil}, :a, 0), Access.get([a: 1], :b, 0), Access.get(nil, :a, 0), Access.fetch(nil, :a), Access.fetch!([a: 1], :a)} end)
show.(fn -> {Access.pop(%{a: 1}, :a), Access.pop([a: 1, a: 2], :a), Access.get_and_update([a: 1], :b, &{&1, 2})} end)
show.(fn -> Access.get([a: 1], "a") end)
show.(fn -> Access.get(1, :a) end)
show.(fn -> Access.get("text", 0, nil) end)
show.(fn -> Access.fetch!(%{}, :a) end)
show.(fn -> Access.get_and_update(nil, :a, &{&1, &1}) end)
show.(fn -> Access.pop(nil, :a) end)
show.(fn -> {pop_in([1, 2, 3], [Access.at(-1)]), pop_in([1], [Access.at(5)]), put_in([1], [Access.at(5)], 0), put_in([1, 2], [Access.at!(-2)], 0)} end)
show.(fn -> {pop_in([1, 2, 3, 4], [Access.slice(0..2//2)]), update_in([1, 2, 3], [Access.slice(-2..-1)], &(-&1)), get_in([1], [Access.slice(3..4)])} end)
show.(fn -> {pop_in(%{a: 1}, [Access.key(:a)]), pop_in(%{a: 1}, [Access.key!(:a)]), get_in(%{}, [Access.key(:a, 0)]), get_in(1..2, [Access.key(:last)])} end)
show.(fn -> get_in([1], [Access.at!(1)]) end)
show.(fn -> get_in(%{}, [Access.at(0)]) end)
show.(fn -> get_in(%{}, [Access.all()]) end)
show.(fn -> get_in(%{}, [Access.filter(& &1)]) end)
show.(fn -> get_in(%{}, [Access.slice(0..1)]) end)
show.(fn -> get_in([], [Access.key(:a)]) end)
show.(fn -> get_in([], [Access.key!(:a)]) end)
show.(fn -> get_in([], [Access.elem(0)]) end)
show.(fn -> pop_in({1}, [Access.elem(0)]) end)
show.(fn -> Access.slice(3..1//-1) end)
