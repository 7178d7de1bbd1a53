# Cheapest path through a grid of digits, with :gb_sets as the priority queue.
defmodule Chiton do
  def parse(input) do
    for {line, y} <- input |> String.split("\n", trim: true) |> Enum.with_index(),
        {char, x} <- line |> String.to_charlist() |> Enum.with_index(),
        into: %{},
        do: {{x, y}, char - ?0}
  end

  def cheapest(grid) do
    goal = grid |> Map.keys() |> Enum.max()
    search(:gb_sets.singleton({0, {0, 0}}), MapSet.new(), grid, goal)
  end

  defp search(queue, seen, grid, goal) do
    {{cost, {x, y} = at}, queue} = :gb_sets.take_smallest(queue)

    cond do
      at == goal ->
        cost

      at in seen ->
        search(queue, seen, grid, goal)

      true ->
        [{x + 1, y}, {x - 1, y}, {x, y + 1}, {x, y - 1}]
        |> Enum.filter(&is_map_key(grid, &1))
        |> Enum.reduce(queue, &:gb_sets.add({cost + grid[&1], &1}, &2))
        |> search(MapSet.put(seen, at), grid, goal)
    end
  end

  def tile(grid, times) do
    {w, h} = grid |> Map.keys() |> Enum.max()

    for {{x, y}, risk} <- grid, i <- 0..(times - 1), j <- 0..(times - 1), into: %{} do
      {{x + i * (w + 1), y + j * (h + 1)}, Integer.mod(risk + i + j - 1, 9) + 1}
    end
  end
end

grid =
  Chiton.parse("""
  2718281
  8284590
  4523536
  1287471
  3526624
  """)

IO.puts("small: #{Chiton.cheapest(grid)}")
IO.puts("tiled: #{grid |> Chiton.tile(5) |> Chiton.cheapest()}")
