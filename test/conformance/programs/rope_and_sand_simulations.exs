# Two grid simulations: a rope following its head, and falling sand.
defmodule Rope do
  @moves %{?R => {1, 0}, ?L => {-1, 0}, ?U => {0, 1}, ?D => {0, -1}}

  def visited(input, knots) do
    input
    |> String.split(",")
    |> Stream.flat_map(fn <<dir, ?\s, n::bytes>> -> Stream.duplicate(@moves[dir], String.to_integer(n)) end)
    |> Stream.scan(List.duplicate({0, 0}, knots), fn {dx, dy}, [{x, y} | tail] -> Enum.scan([{x + dx, y + dy} | tail], &follow/2) end)
    |> Stream.map(&List.last/1)
    |> Stream.uniq()
    |> Enum.count()
  end

  defp follow({x, y} = knot, {hx, hy}) when abs(hx - x) <= 1 and abs(hy - y) <= 1, do: knot
  defp follow({x, y}, {hx, hy}), do: {x + sign(hx - x), y + sign(hy - y)}
  defp sign(0), do: 0
  defp sign(n), do: div(n, abs(n))
end

defmodule Sand do
  def walls(paths) do
    for path <- paths,
        [[x1, y1], [x2, y2]] <- path |> String.split([" -> ", ","]) |> Enum.map(&String.to_integer/1) |> Enum.chunk_every(2) |> Enum.chunk_every(2, 1, :discard),
        x <- min(x1, x2)..max(x1, x2),
        y <- min(y1, y2)..max(y1, y2),
        into: %{},
        do: {{x, y}, ?#}
  end

  def fill(cave, floor) do
    Enum.reduce_while(Stream.cycle([nil]), cave, fn
      _, %{{10, 0} => _} = cave -> {:halt, cave}
      _, cave -> {:cont, Map.put(cave, fall({10, 0}, cave, floor), ?o)}
    end)
  end

  defp fall({_, y} = at, _, floor) when y + 1 == floor, do: at

  defp fall({x, y} = at, cave, floor) do
    if next = Enum.find([{x, y + 1}, {x - 1, y + 1}, {x + 1, y + 1}], &(not Map.has_key?(cave, &1))), do: fall(next, cave, floor), else: at
  end
end

for knots <- [2, 10], do: IO.puts(Rope.visited("R 15,U 8,L 18,D 3,R 7,D 20,L 5,U 2", knots))
cave = Sand.walls(["7,3 -> 7,5 -> 12,5", "13,2 -> 15,2"]) |> Sand.fill(9)
for y <- 0..8, do: IO.puts(for(x <- 1..19, do: Map.get(cave, {x, y}, ?.)))
IO.inspect(cave |> Map.values() |> Enum.frequencies())
