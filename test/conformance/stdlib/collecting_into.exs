# Pins Enum.into and Collectable for each built-in target, and a program's own collector on success and failure.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

defmodule Log do
  defstruct items: []

  defimpl Collectable do
    def into(log) do
      {log,
       fn
         log, {:cont, item} -> %{log | items: [item | log.items]}
         log, :done -> {:done, log.items}
         _log, :halt -> IO.puts("halted")
       end}
    end
  end
end

show.(fn -> {Enum.into(1..2, []), Enum.into([a: 1], %{a: 0, b: 2}), Enum.into(%{a: 1}, %{b: 2}), Enum.into(1..3, MapSet.new([9]), &rem(&1, 2))} end)
show.(fn -> {Enum.into(["a", "b"], "<"), Enum.into([<<1::1>>, <<1::2>>], <<1::1>>), Enum.into(1..2, "", &to_string/1)} end)
show.(fn -> Enum.into([1], %{}) end)
show.(fn -> Enum.into([1], :nope) end)
show.(fn -> Enum.into(1..3, struct(Log), &(&1 * 2)) end)
show.(fn -> Enum.into(1..3, struct(Log), fn _ -> raise "no" end) end)
show.(fn -> 1..3 |> Stream.into(struct(Log)) |> Enum.take(2) end)
show.(fn -> 1..3 |> Stream.into(struct(Log)) |> Enum.each(fn _ -> raise "no" end) end)
show.(fn -> for(n <- 1..2, into: %{0 => 0}, do: {n, n}) end)
show.(fn -> then(Collectable.into(MapSet.new()), fn {acc, fun} -> acc |> fun.({:cont, 1}) |> fun.(:done) end) end)
