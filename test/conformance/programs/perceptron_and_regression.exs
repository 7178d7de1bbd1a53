# A perceptron and a least-squares line, with every float printed in full.
defmodule Learn do
  def dot(a, b), do: Enum.zip_reduce(a, b, 0, &(&1 * &2 + &3))

  def train(samples, weights, epoch \\ 1) do
    next =
      Enum.reduce(samples, weights, fn {xs, wanted}, ws ->
        error = wanted - if dot(ws, [1 | xs]) > 0, do: 1, else: 0
        Enum.zip_with(ws, [1 | xs], &(&1 + 0.1 * error * &2))
      end)

    if next == weights or epoch == 50, do: {epoch, next}, else: train(samples, next, epoch + 1)
  end

  def line(points) do
    [mx, my] = for list <- Tuple.to_list(Enum.unzip(points)), do: Enum.sum(list) / length(list)
    {dx, dy} = Enum.unzip(for {x, y} <- points, do: {x - mx, y - my})
    slope = dot(dx, dy) / dot(dx, dx)
    [slope: slope, intercept: my - slope * mx]
  end
end

for op <- [:band, :bor, :bxor] do
  IO.inspect(Learn.train(for(a <- 0..1, b <- 0..1, do: {[a, b], apply(:erlang, op, [a, b])}), [0.05, 0.05, 0.05]), label: op)
end

IO.inspect(Learn.line(for x <- 1..9, do: {x * 1.0e7, x * x / 3.0e-3}))
