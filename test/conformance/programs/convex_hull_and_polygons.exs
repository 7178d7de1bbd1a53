# A convex hull, its area and centroid, and an SVG path with shortest floats.
defmodule Hull do
  defguardp turns_right(o, a, b)
            when (elem(a, 0) - elem(o, 0)) * (elem(b, 1) - elem(o, 1)) - (elem(a, 1) - elem(o, 1)) * (elem(b, 0) - elem(o, 0)) <= 0

  def of(points) do
    sorted = :lists.usort(points)
    Enum.flat_map([sorted, Enum.reverse(sorted)], fn side -> side |> Enum.reduce([], &push/2) |> tl() |> Enum.reverse() end)
  end

  defp push(p, [a, o | rest]) when turns_right(o, a, p), do: push(p, [o | rest])
  defp push(p, stack), do: [p | stack]

  def edges(polygon), do: Enum.chunk_every(polygon, 2, 1, polygon)
  def area(polygon), do: Enum.reduce(edges(polygon), 0, fn [{a, b}, {c, d}], sum -> sum + a * d - b * c end) / 2
end

points = for i <- 1..40, do: {rem(i * 37, 23) / 4, rem(i * i, 19) - 9}
hull = Hull.of([{0, 0}, {0.0, 0.0} | points])
IO.inspect(hull)
IO.inspect(Hull.area(hull))
lengths = for [{a, b}, {c, d}] <- Hull.edges(hull), do: Float.pow((a - c) ** 2 + (b - d) ** 2 + 0.0, 0.5)
IO.inspect(Enum.map(lengths, &Float.round(&1, 3)))
IO.puts(~s(<path d="M #{Enum.map_join(hull, " L ", fn {x, y} -> "#{x / 1000},#{y * 1.0e5}" end)} Z"/>))
IO.inspect(Float.round(:math.atan2(-1, -1) * 180 / :math.pi(), 6))
IO.inspect({:math.fmod(-7.5, 2), ceil(-0.5), floor(-0.5), round(2.5)})
