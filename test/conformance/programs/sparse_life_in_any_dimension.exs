# Life in any number of dimensions, on sets of coordinate lists.
defmodule Life do
  def offsets(0), do: [[]]
  def offsets(n), do: for(d <- -1..1, rest <- offsets(n - 1), do: [d | rest])

  def step(cells, offsets) do
    cells
    |> Stream.flat_map(fn cell -> Stream.map(offsets, &:lists.zipwith(fn a, b -> a + b end, cell, &1)) end)
    |> Enum.frequencies()
    |> then(&:maps.filter(fn cell, n -> n == 3 or (n == 4 and MapSet.member?(cells, cell)) end, &1))
    |> Map.keys()
    |> MapSet.new()
  end
end

glider = [[1, 0], [2, 1], [0, 2], [1, 2], [2, 2]]

for dimensions <- 2..4 do
  start = MapSet.new(glider, &(&1 ++ List.duplicate(0, dimensions - 2)))
  offsets = Life.offsets(dimensions)
  history = start |> Stream.iterate(&Life.step(&1, offsets)) |> Enum.take(5)
  IO.inspect(Enum.map(history, &Enum.count/1), charlists: :as_lists)
  IO.inspect({MapSet.subset?(start, List.last(history)), history |> List.last() |> Enum.min_max()})
end
