# Sliding and merging tiles in four directions, with the board drawn after each move.
defmodule Tiles do
  def move(board, :left), do: Enum.map(board, &slide/1)
  def move(board, :right), do: board |> mirror() |> move(:left) |> mirror()
  def move(board, :up), do: board |> flip() |> move(:left) |> flip()
  def move(board, :down), do: board |> flip() |> move(:right) |> flip()

  defp mirror(board), do: Enum.map(board, &:lists.reverse/1)
  defp flip(board), do: board |> Enum.zip() |> Enum.map(&Tuple.to_list/1)
  defp slide(row), do: row |> Enum.filter(& &1) |> merge() |> Stream.concat(Stream.duplicate(nil, 4)) |> Enum.take(4)
  defp merge([x, x | rest]), do: [2 * x | merge(rest)]
  defp merge([x | rest]), do: [x | merge(rest)]
  defp merge([]), do: []

  def draw(board) do
    for row <- board, do: IO.puts(for cell <- row, do: :string.pad("#{cell || ?·..?· |> Enum.to_list()}", 5, :both))
    IO.puts(:binary.copy("-", 20))
    board
  end
end

for direction <- ~w(left down right up)a, reduce: [[2, 2, 4, nil], [nil, 4, 4, 4], [8, nil, 8, 16], [2, nil, nil, 2]] do
  board -> board |> Tiles.move(direction) |> Tiles.draw()
end
