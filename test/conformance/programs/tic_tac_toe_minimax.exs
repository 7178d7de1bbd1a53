# Perfect play by minimax, with positions remembered in ETS.
defmodule TicTacToe do
  @lines Enum.chunk_every(0..8, 3) ++ for(c <- 0..2, do: [c, c + 3, c + 6]) ++ [[0, 4, 8], [2, 4, 6]]

  for line <- @lines, player <- [:x, :o] do
    pattern = for i <- 0..8, do: if(i in line, do: player, else: Macro.var(:_, nil))
    def winner({unquote_splicing(pattern)}), do: unquote(player)
  end

  def winner(_), do: nil

  def best(board, player) do
    case :ets.lookup(__MODULE__, board) do
      [{_, known}] -> known
      [] -> board |> search(player) |> tap(&:ets.insert(__MODULE__, {board, &1}))
    end
  end

  defp search(board, player) do
    if winner(board) do
      {-1, nil}
    else
      for(i <- 0..8, elem(board, i) == :_, do: {-elem(best(put_elem(board, i, player), other(player)), 0), i})
      |> Enum.max_by(&elem(&1, 0), fn -> {0, nil} end)
    end
  end

  def other(player), do: hd([:x, :o] -- [player])

  def play(board, player) do
    case best(board, player) do
      {_, nil} -> {winner(board) || :draw, board}
      {_, move} -> board |> put_elem(move, player) |> play(other(player))
    end
  end
end

:ets.new(TicTacToe, [:named_table, :set])
IO.inspect(TicTacToe.play({:x, :_, :_, :_, :o, :_, :_, :_, :_}, :x))
IO.inspect(TicTacToe.play({:x, :o, :_, :_, :_, :_, :_, :_, :_}, :x))
IO.inspect(:ets.info(TicTacToe, :size))
