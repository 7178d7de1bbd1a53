# Perfect play by negamax, with positions cached in an Agent.
defmodule Noughts do
  @lines Enum.chunk_every(0..8, 3) ++ Enum.zip_with(Enum.chunk_every(0..8, 3), & &1) ++ [[0, 4, 8], [2, 4, 6]]

  def best(board, me) do
    with nil <- Agent.get(Noughts, & &1[board]) do
      free = for i <- 0..8, elem(board, i) == :_, do: i

      result =
        cond do
          Enum.any?(@lines, fn line -> Enum.all?(line, &(elem(board, &1) == other(me))) end) -> {-1, nil}
          free == [] -> {0, nil}
          true -> free |> Enum.map(&{-elem(best(put_elem(board, &1, me), other(me)), 0), &1}) |> Enum.max_by(&elem(&1, 0))
        end

      Agent.update(Noughts, Map, :put, [board, result])
      result
    end
  end

  def other(:x), do: :o
  def other(:o), do: :x
end

Agent.start_link(Map, :new, [], name: Noughts)

Stream.unfold({Tuple.duplicate(:_, 9) |> put_elem(0, :x) |> put_elem(1, :o), :x}, fn {board, me} ->
  with {score, move} when move != nil <- Noughts.best(board, me), next = put_elem(board, move, me) do
    {{score, next}, {next, Noughts.other(me)}}
  else
    _ -> nil
  end
end)
|> Enum.each(fn {score, board} -> :io.format("~2w  ~s~s~s/~s~s~s/~s~s~s~n", [score | Tuple.to_list(board)]) end)

IO.inspect(Agent.get(Noughts, Kernel, :map_size, []))
