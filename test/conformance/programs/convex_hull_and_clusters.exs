# Geometry with protocols over tuples and structs, a convex hull, and k-means.
defprotocol Area do
  def of(shape)
end

defimpl Area, for: Tuple do
  def of({:circle, r}), do: :math.pi() * r ** 2
  def of({:rect, w, h}), do: w * h
end

defimpl Area, for: List do
  def of([first | rest] = points), do: abs(Enum.sum(Enum.zip_with(points, rest ++ [first], fn {a, b}, {c, d} -> a * d - b * c end))) / 2
end

defmodule Geometry do
  def hull(points) do
    sorted = points |> Enum.uniq() |> Enum.sort()
    Enum.flat_map([sorted, Enum.reverse(sorted)], fn side -> side |> Enum.reduce([], &push/2) |> tl() |> Enum.reverse() end)
  end

  defp push({x, y} = p, [{bx, by}, {ax, ay} = a | rest]) when (bx - ax) * (y - ay) - (by - ay) * (x - ax) <= 0, do: push(p, [a | rest])
  defp push(p, stack), do: [p | stack]

  def kmeans(points, centres) do
    next = points |> Enum.group_by(fn p -> Enum.min_by(centres, &distance(&1, p)) end) |> Enum.map(fn {_, group} -> centre(group) end) |> Enum.sort()
    if next == centres, do: centres, else: kmeans(points, next)
  end

  defp distance({a, b}, {x, y}), do: :math.sqrt((a - x) ** 2 + (b - y) ** 2)
  defp centre(group), do: group |> Enum.unzip() |> Tuple.to_list() |> Enum.map(&(Enum.sum(&1) / length(group))) |> List.to_tuple()
end

points = for n <- 1..40, do: {rem(n * n, 23) - 11, rem(n * 17, 19) - 9}
hull = Geometry.hull(points)
IO.inspect(hull)
IO.inspect(Enum.map([hull, {:circle, 1.5}, {:rect, 2, 3}], &Area.of/1))
IO.inspect(Geometry.kmeans(points, Enum.take(points, 3)))
IO.inspect(for {x, y} <- Enum.take(hull, 3), do: Float.floor(:math.atan2(y, x) * 180 / :math.pi(), 2))
