# An ordered table read from the top.
table = :ets.new(:scores, [:ordered_set])
for {who, score} <- [ann: 30, bo: 50, cy: 30, di: 10], do: :ets.insert(table, {{-score, who}, 0})
:ets.update_counter(table, {-30, :cy}, {2, 5})
keys = Stream.unfold(:ets.first(table), fn :"$end_of_table" -> nil; key -> {key, :ets.next(table, key)} end)
IO.inspect(Enum.with_index(keys, fn {score, who}, i -> {i + 1, who, -score} end))
IO.inspect(:ets.select(table, [{{{:"$1", :"$2"}, :"$3"}, [{:<, :"$1", -20}], [{{:"$2", :"$3"}}]}]))
IO.inspect({:ets.match_delete(table, {{-30, :_}, :_}), :ets.info(table, :size), :ets.take(table, {-10, :di})})
