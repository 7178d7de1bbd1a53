# Gaussian elimination, regression and formatted floats.
defmodule Matrix do
  def transpose(rows), do: rows |> Enum.zip() |> Enum.map(&Tuple.to_list/1)
  def dot(a, b), do: Enum.zip_reduce(a, b, 0, fn x, y, sum -> sum + x * y end)
  def multiply(a, b), do: for(row <- a, do: for(column <- transpose(b), do: dot(row, column)))

  def solve([]), do: []

  def solve(rows) do
    [pivot | tail] = best = Enum.max_by(rows, &abs(hd(&1)))
    reduced = for [head | rest] <- List.delete(rows, best), do: Enum.zip_with(rest, tail, &(&1 - &2 * head / pivot))
    known = solve(reduced)
    {coefficients, [constant]} = Enum.split(tail, -1)
    [(constant - dot(coefficients, known)) / pivot | known]
  end

  def power(m, 1), do: m
  def power(m, n) when rem(n, 2) == 0, do: power(multiply(m, m), div(n, 2))
  def power(m, n), do: multiply(m, power(m, n - 1))
end

defmodule Stats do
  def mean(xs), do: Enum.sum(xs) / length(xs)
  def deviation(xs), do: xs |> Enum.map(&:math.pow(&1 - mean(xs), 2)) |> mean() |> :math.sqrt()

  def percentile(xs, p) do
    rank = p / 100 * (length(xs) - 1)
    sorted = Enum.sort(xs)
    low = Enum.at(sorted, floor(rank))
    low + (rank - trunc(rank)) * (Enum.at(sorted, ceil(rank)) - low)
  end
end

IO.inspect(Matrix.solve([[2, 1, -1, 8], [-3, -1, 2, -11], [-2, 1, 2, -3]]))
IO.inspect(Matrix.power([[1, 1], [1, 0]], 150))

xs = [2.5, 3, 7.25, 1.0e-3, 12, 5, 5]
IO.inspect(mean: Stats.mean(xs), deviation: Stats.deviation(xs), quartiles: Enum.map([25, 50, 75], &Stats.percentile(xs, &1)))

for x <- xs do
  z = (x - Stats.mean(xs)) / Stats.deviation(xs)
  :io.format("~8.3f ~7s ~-6w ~s~n", [x / 1, :erlang.float_to_binary(z, decimals: 2), Float.ceil(z, 1), String.duplicate("*", round(x))])
end
