# Breadth-first search with :queue, drawing the path that it found.
defmodule Maze do
  def solve(text) do
    cells = for {row, r} <- Enum.with_index(String.split(text)), {ch, c} <- Enum.with_index(String.graphemes(row)), into: %{}, do: {{r, c}, ch}
    %{"S" => start, "E" => goal} = Map.new(cells, fn {at, ch} -> {ch, at} end)

    case bfs(:queue.from_list([start]), %{start => nil}, goal, Map.reject(cells, &match?({_, "#"}, &1))) do
      {:ok, parents} -> goal |> Stream.unfold(&(&1 && {&1, parents[&1]})) |> Enum.slice(1..-2//1) |> draw(cells)
      {:error, reached} -> "no way out of #{reached} cells"
    end
  end

  defp bfs(queue, parents, goal, open) do
    case :queue.out(queue) do
      {:empty, _} ->
        {:error, map_size(parents)}

      {{:value, ^goal}, _} ->
        {:ok, parents}

      {{:value, {r, c} = at}, queue} ->
        next = for to <- [{r + 1, c}, {r, c + 1}, {r - 1, c}, {r, c - 1}], open[to], not is_map_key(parents, to), do: to
        bfs(:queue.join(queue, :queue.from_list(next)), Enum.into(next, parents, &{&1, at}), goal, open)
    end
  end

  defp draw(path, cells) do
    cells
    |> Map.merge(Map.from_keys(path, "•"))
    |> Enum.sort()
    |> Enum.chunk_by(fn {{r, _}, _} -> r end)
    |> Enum.map_join("\n", fn row -> Enum.map_join(row, &elem(&1, 1)) end)
  end
end

IO.puts(Maze.solve("S..#...... .#.#.####. .#...#.... .#####.### ......#..E"))
IO.puts(Maze.solve("S..#...... .#.#.####. .#...#.... .#####.### .....#...E"))
