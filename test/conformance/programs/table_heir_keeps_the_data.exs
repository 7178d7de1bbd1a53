# An ETS table that passes between a keeper and its workers, so that a crash loses nothing.
defmodule Worker do
  def run(word) do
    receive do
      {:"ETS-TRANSFER", table, _, gift} ->
        :ets.insert(table, for(letter <- String.codepoints(word), do: {letter, gift}))
        if word == "odd", do: exit(:bad_word)
    end
  end
end

table = :ets.new(:letters, [:duplicate_bag, :private, {:heir, self(), :returned}])

for {word, round} <- Enum.with_index(~w(do odd go), 1) do
  {pid, _} = spawn_monitor(Worker, :run, [word])
  true = :ets.give_away(table, pid, round)
  why = receive do: ({:DOWN, _, _, ^pid, why} -> why)
  receive do: ({:"ETS-TRANSFER", ^table, ^pid, note} -> IO.inspect({why, note, :ets.info(table, :size)}))
end

IO.inspect(:ets.lookup_element(table, "d", 2))
:ets.delete_object(table, {"d", 2})
IO.inspect(Enum.sort(:ets.tab2list(table)))

Task.async(fn ->
  try do
    :ets.lookup(table, "o")
  rescue
    ArgumentError -> {:refused, :ets.info(table, :protection)}
  end
end)
|> Task.await()
|> IO.inspect()
