# Continuations see later changes, a fixed table can be walked while it is emptied, and select_replace keeps keys.
table = :ets.new(:pages, [:ordered_set])
:ets.insert(table, for(n <- 1..7, do: {n, n * n}))
keys = [{{:"$1", :_}, [], [:"$1"]}]

pages = fn first, next ->
  first |> Stream.unfold(fn :"$end_of_table" -> nil; {page, more} -> {page, next.(more)} end) |> Enum.to_list()
end

{page, more} = :ets.select(table, keys, 2)
:ets.delete(table, 3)
IO.inspect([page | pages.(:ets.select(more), &:ets.select/1)])
IO.inspect(pages.(:ets.select_reverse(table, keys, 4), &:ets.select_reverse/1))
IO.inspect(:ets.select_replace(table, [{{:"$1", :"$2"}, [{:>, :"$2", 30}], [{{:"$1", {:-, :"$2"}}}]}]))
IO.inspect({:ets.tab2list(table), :ets.slot(table, 1), :ets.slot(table, 6)})
IO.inspect(:ets.select(table, [{{5, :_}, [], [:five]}, {{1, :_}, [], [:one]}, {{1.0, :_}, [], [:float]}]))
IO.inspect(:ets.select(table, [{{1, :"$1"}, [], [[{:hd, :"$1"}, {:const, {:a, :b}}, %{n: :"$1"}, {:is_pid, {:self}}]]}]))
IO.inspect(:ets.match_spec_run([{1, 1}, {1, 2}], :ets.match_spec_compile([{{:"$1", :"$1"}, [], [:"$$"]}])))
IO.inspect(:ets.test_ms({[1, 2]}, [{{[:"$1" | :"$2"]}, [{:andalso, true, {:"/=", :"$2", []}}], [:"$2"]}]))

bag = :ets.new(:bag, [:duplicate_bag])
:ets.insert(bag, for(key <- [:a, :b], n <- [1, 1, 2], do: {key, n}))
IO.inspect(:ets.match_object(bag, :_, 2) |> pages.(&:ets.match_object/1) |> Enum.map(&length/1))
IO.inspect({:ets.select_delete(bag, [{{:a, 1}, [], [true]}]), :ets.lookup(bag, :a)})

:ets.safe_fixtable(bag, true)

walked =
  Stream.unfold(:ets.first(bag), fn
    :"$end_of_table" -> nil
    key -> :ets.delete(bag, key) && {key, :ets.next(bag, key)}
  end)

IO.inspect({Enum.sort(walked), :ets.info(bag, :size), :ets.info(bag, :fixed)})
