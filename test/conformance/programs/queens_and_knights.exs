# Backtracking searches that stop with throw, and boards drawn with colour codes.
defmodule Board do
  def queens(n), do: place(n, n)
  defp place(0, _), do: [[]]

  defp place(row, n) do
    for rest <- place(row - 1, n), column <- 1..n, Enum.with_index(rest, 1) |> Enum.all?(fn {c, d} -> c != column and abs(c - column) != d end) do
      [column | rest]
    end
  end

  @jumps for a <- [1, -1, 2, -2], b <- [1, -1, 2, -2], abs(a) != abs(b), do: {a, b}

  def tour(n) do
    try do
      extend({1, 1}, %{{1, 1} => 1}, n)
      :none
    catch
      :throw, {:found, board} -> board
    end
  end

  defp extend(_, board, n) when map_size(board) == n * n, do: throw({:found, board})

  defp extend(at, board, n) do
    for next <- Enum.sort_by(moves(at, board, n), &length(moves(&1, board, n))) do
      extend(next, Map.put(board, next, map_size(board) + 1), n)
    end
  end

  defp moves({x, y}, board, n) do
    for {dx, dy} <- @jumps, {a, b} = to = {x + dx, y + dy}, a in 1..n and b in 1..n, !board[to], do: to
  end
end

IO.inspect(Enum.map(1..7, &length(Board.queens(&1))))

for column <- hd(Board.queens(6)) do
  row = List.duplicate("·", 6) |> List.replace_at(column - 1, [:red, :bright, "♛", :reset]) |> Enum.intersperse(" ")
  IO.puts(IO.ANSI.format(row, false))
end

IO.inspect([:green, "ok"] |> IO.ANSI.format(true) |> IO.chardata_to_string())
board = Board.tour(6)
Enum.each(1..6, fn y -> :io.fwrite(String.duplicate("~3B", 6) <> "~n", for(x <- 1..6, do: board[{x, y}])) end)
IO.inspect(Board.tour(3))
