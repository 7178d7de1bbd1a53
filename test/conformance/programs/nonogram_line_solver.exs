# A nonogram solved by narrowing the candidates of rows and columns in turn.
defmodule Nonogram do
  def lines([], width), do: [List.duplicate(0, width)]

  def lines([run | rest], width) do
    gap = if rest == [], do: 0, else: 1

    for lead <- 0..(width - run - gap)//1, tail <- lines(rest, width - lead - run - gap) do
      Enum.concat([List.duplicate(0, lead), List.duplicate(1, run), List.duplicate(0, gap), tail])
    end
  end

  def solve(rows, columns) do
    columns = narrow(columns, rows)
    narrowed = narrow(rows, columns)
    if narrowed == rows, do: Enum.map(rows, &hd/1), else: solve(narrowed, columns)
  end

  defp narrow(lines, across) do
    possible = across |> Enum.map(fn options -> Enum.zip_with(options, &MapSet.new/1) end) |> Enum.zip_with(& &1)
    Enum.zip_with(lines, possible, fn options, cells -> Enum.filter(options, &Enum.all?(Enum.zip(&1, cells), fn {c, set} -> c in set end)) end)
  end
end

[rows, columns] = for clues <- [[[1, 1], [5], [5], [3], [1]], [[2], [4], [4], [4], [2]]], do: Enum.map(clues, &Nonogram.lines(&1, 5))
for row <- Nonogram.solve(rows, columns), do: IO.puts(Enum.map(row, &elem({"··", "██"}, &1)))
