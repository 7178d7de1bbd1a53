# Continued fractions of square roots, their convergents, and Pell's equation.
defmodule Pell do
  def terms(n) do
    root = trunc(:math.sqrt(n))

    Stream.iterate({0, 1, root}, fn {m, d, a} ->
      m = d * a - m
      d = div(n - m * m, d)
      {m, d, div(root + m, d)}
    end)
    |> Stream.map(&elem(&1, 2))
  end

  def convergents(terms) do
    Stream.transform(terms, {{1, 0}, {0, 1}}, fn a, {{h, k} = last, {g, j}} ->
      next = {a * h + g, a * k + j}
      {[next], {next, last}}
    end)
  end

  def solve(n), do: n |> terms() |> convergents() |> Enum.find(fn {x, y} -> x ** 2 - n * y ** 2 == 1 end)
  def commas(n), do: n |> to_charlist() |> Enum.reverse() |> Enum.chunk_every(3) |> Enum.join(",") |> String.reverse()
end

for n <- [2, 61, 109, 661], {x, y} = Pell.solve(n) do
  :io.format("~4w ~52s ~.15g~n", [n, Pell.commas(x), x / y])
end

IO.inspect(Float.ratio(:math.sqrt(2)))
IO.inspect(Pell.terms(19) |> Enum.slice(1..12//2))
