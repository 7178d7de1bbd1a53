# A leaderboard in an ordered ETS table: ranks, pages and conditional deletes.
board = :ets.new(:board, [:ordered_set])
scores = :ets.new(:scores, [])

add = fn name, points ->
  total = :ets.update_counter(scores, name, points, {name, 0})
  :ets.delete(board, {points - total, name})
  :ets.insert(board, {{-total, name}, String.length(name)})
end

for {name, points} <- [{"ash", 30}, {"birch", 55}, {"cedar", 30}, {"ash", 40}, {"elm", 5}, {"fir", 55}], do: add.(name, points)

pages =
  Stream.unfold(:ets.select(board, [{{{:"$1", :"$2"}, :_}, [], [{{:"$2", {:-, :"$1"}}}]}], 2), fn
    :"$end_of_table" -> nil
    {page, more} -> {page, :ets.select(more)}
  end)

Enum.each(pages, &IO.inspect/1)
IO.inspect(:ets.first(board))
IO.inspect(:ets.prev(board, :ets.last(board)))
IO.inspect(:ets.next(board, {-50, ""}))
IO.inspect(:ets.select_count(board, [{{{:"$1", :_}, :"$2"}, [{:andalso, {:<, :"$1", -30}, {:"=:=", :"$2", 3}}], [true]}]))
IO.inspect(:ets.select_delete(board, [{{{:"$1", :_}, :_}, [{:>, :"$1", -50}], [true]}]))
IO.inspect(:ets.match(board, {{:_, :"$1"}, :_}))
IO.inspect(:ets.foldr(fn {{score, _}, _}, acc -> [score | acc] end, [], board))
IO.inspect(:ets.take(scores, "elm"))
