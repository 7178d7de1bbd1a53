# Pins where Keyword puts a key, which duplicates survive, and what it raises.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

words = [a: 1, b: 2, a: 3, c: 4]
show.(fn -> {Keyword.put(words, :a, 0), Keyword.put_new(words, :z, 0), Keyword.put_new_lazy(words, :a, fn -> 0 end)} end)
show.(fn -> {Keyword.replace(words, :a, 0), Keyword.replace(words, :z, 0), Keyword.replace!(words, :b, 0), Keyword.replace_lazy(words, :a, &(-&1))} end)
show.(fn -> {Keyword.update(words, :a, 0, &(-&1)), Keyword.update(words, :z, 0, &(-&1)), Keyword.update!(words, :a, &(-&1))} end)
show.(fn -> {Keyword.get_and_update(words, :a, &{&1, 0}), Keyword.get_and_update(words, :b, &{&1, 0}), Keyword.get_and_update(words, :z, &{&1, 0})} end)
show.(fn -> {Keyword.get_and_update(words, :a, fn _ -> :pop end), Keyword.get_and_update!(words, :a, &{&1, 0}), Keyword.get_and_update!(words, :a, fn _ -> :pop end)} end)
show.(fn -> {Keyword.pop(words, :a), Keyword.pop_first(words, :a), Keyword.pop_values(words, :a), Keyword.pop_lazy(words, :z, fn -> 0 end)} end)
show.(fn -> {Keyword.delete(words, :a), Keyword.delete_first(words, :a), Keyword.split(words, [:a]), Keyword.take(words, [:c, :a]), Keyword.drop(words, [:a])} end)
show.(fn -> {Keyword.merge(words, a: 5, d: 6, a: 7), Keyword.merge(words, [a: 5, d: 6, a: 7, a: 8], &{&1, &2, &3}), Keyword.merge(words, [a: 5], &{&1, &2, &3})} end)
show.(fn -> {Keyword.new(words), Keyword.new(%{a: 1}), Keyword.new([:x], &{&1, &1}), Keyword.from_keys([:a, :b], 0)} end)
show.(fn -> {Keyword.keyword?([{"a", 1}]), Keyword.keyword?([]), Keyword.keyword?(1), Keyword.equal?([a: 1, b: 2], b: 2, a: 1), Keyword.equal?([a: 1], a: 1.0)} end)
show.(fn -> {Keyword.filter(words, &(elem(&1, 1) > 2)), Keyword.reject(words, &(elem(&1, 1) > 2)), Keyword.get_values(words, :a), Keyword.values(words)} end)
show.(fn -> {Keyword.validate([], a: 1, b: 2), Keyword.validate([b: 0], [:c, a: 1, b: 2, d: 3]), Keyword.validate([c: 1, a: 2], [:a, :c, b: 0, d: 1]), Keyword.validate([x: 1, y: 2], [:a])} end)
show.(fn -> Keyword.validate!([x: 1], [:a, b: 2]) end)
show.(fn -> Keyword.validate!([1], [:a]) end)
show.(fn -> Keyword.validate!([], [1]) end)
show.(fn -> Keyword.fetch!(words, :z) end)
show.(fn -> Keyword.pop!(words, :z) end)
show.(fn -> Keyword.update!(words, :z, & &1) end)
show.(fn -> Keyword.replace!(words, :z, 0) end)
show.(fn -> Keyword.get(words, "a") end)
show.(fn -> Keyword.get(%{a: 1}, :a) end)
show.(fn -> Keyword.keys([{"a", 1}]) end)
show.(fn -> Keyword.merge([1], a: 1) end)
show.(fn -> Keyword.merge([a: 1], [1]) end)
show.(fn -> Keyword.new([{1, 2}]) end)
