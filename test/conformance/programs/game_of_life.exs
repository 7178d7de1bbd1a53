# Conway's rules over a MapSet, drawn as text, with cycle detection.
defmodule Life do
  def parse(rows) do
    for {row, y} <- Enum.with_index(rows), {"#", x} <- Enum.with_index(String.codepoints(row)), into: MapSet.new(), do: {x, y}
  end

  def step(cells) do
    for {x, y} <- cells, dx <- -1..1, dy <- -1..1, {dx, dy} != {0, 0}, reduce: %{} do
      counts -> Map.update(counts, {x + dx, y + dy}, 1, &(&1 + 1))
    end
    |> Enum.flat_map(fn
      {cell, 3} -> [cell]
      {cell, 2} -> if MapSet.member?(cells, cell), do: [cell], else: []
      _ -> []
    end)
    |> MapSet.new()
  end

  def normalize(cells) do
    {xs, ys} = Enum.unzip(cells)
    MapSet.new(cells, fn {x, y} -> {x - Enum.min(xs), y - Enum.min(ys)} end)
  end

  def draw(cells) do
    {{left, _}, {right, _}} = Enum.min_max_by(cells, &elem(&1, 0))
    {top, bottom} = cells |> Enum.map(&elem(&1, 1)) |> Enum.min_max()
    for y <- top..bottom, do: [for(x <- left..right, do: if({x, y} in cells, do: "█", else: ?.)), ?\n]
  end

  def period(cells) do
    cells
    |> Stream.iterate(&step/1)
    |> Stream.map(&normalize/1)
    |> Stream.with_index()
    |> Enum.reduce_while(%{}, fn {shape, i}, seen ->
      case seen do
        %{^shape => first} -> {:halt, {first, i - first}}
        %{} -> {:cont, Map.put(seen, shape, i)}
      end
    end)
  end
end

glider = Life.parse([".#.", "..#", "###"])
glider |> Stream.iterate(&Life.step/1) |> Stream.take_every(2) |> Enum.take(2) |> Enum.each(&IO.puts(Life.draw(&1)))
for rows <- [["###"], [".#.", "..#", "###"], ["##########"], ["###", ".#."]], do: IO.inspect(Life.period(Life.parse(rows)))
IO.inspect(glider)
