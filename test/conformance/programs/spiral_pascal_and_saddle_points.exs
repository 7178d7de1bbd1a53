# Matrix exercises written in an older style, with List.zip, :lists and multi-clause recursion.
defmodule Shapes do
  def spiral(n), do: spiral(n, n, 1)
  defp spiral(_, 0, _), do: []
  defp spiral(0, _, _), do: []
  defp spiral(rows, cols, start), do: [:lists.seq(start, start + cols - 1) | rotate(spiral(cols, rows - 1, start + cols))]
  defp rotate(matrix), do: matrix |> :lists.reverse |> List.zip |> Enum.map(&Tuple.to_list(&1))

  def pascal, do: Stream.iterate([1], fn row -> :lists.zipwith(&(&1 + &2), [0 | row], row ++ [0]) end)

  def saddle_points(text) do
    rows = for line <- String.split(text, "\n"), do: (for n <- String.split(line), do: String.to_integer n)
    columns = rows |> List.zip |> Enum.map(&:erlang.tuple_to_list/1)

    for {row, r} <- Enum.with_index(rows, 1),
        {column, c} <- Enum.with_index(columns, 1),
        :lists.max(row) === :lists.min(column) do
      { r, c }
    end
  end

  def annotate(board) do
    mines = for {row, y} <- Enum.with_index(board), {x, _} <- :binary.matches(row, "*"), do: {x, y}

    Enum.with_index board, fn row, y ->
      for x <- 0..byte_size(row) - 1, into: "" do
        count = Enum.count mines, fn({a, b}) -> abs(a - x) < 2 && abs(b - y) < 2 end
        cond do
          Enum.member?(mines, {x, y}) -> "*"
          count == 0                  -> " "
          true                        -> "#{count}"
        end
      end
    end
  end
end

Enum.each Shapes.spiral(4), fn row ->
  IO.puts Enum.map_join(row, " ", &(&1 |> to_string |> String.pad_leading(2)))
end

Shapes.pascal |> Enum.take(5) |> Enum.each(&IO.inspect &1)
IO.inspect Shapes.pascal |> Enum.at(70) |> Enum.max
IO.inspect Shapes.saddle_points "4 5 4\n3 5 5\n1 5 4"
IO.inspect Shapes.annotate([" *  ", "  * ", "    "])
IO.inspect Enum.to_list(1..60)
IO.inspect Shapes.spiral(9) |> Enum.take(-2), charlists: :as_lists, width: 30
