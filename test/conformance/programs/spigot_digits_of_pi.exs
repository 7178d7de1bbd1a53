# Digits of pi from an unbounded spigot on big integers, and of e from a series.
defmodule Spigot do
  def pi, do: Stream.unfold({1, 0, 1, 1, 3, 3}, &digit/1)

  defp digit({q, r, t, k, n, l}) when 4 * q + r - t < n * t,
    do: {n, {10 * q, 10 * (r - n * t), t, k, div(10 * (3 * q + r), t) - 10 * n, l}}

  defp digit({q, r, t, k, _, l}),
    do: digit({q * k, (2 * q + r) * l, t * l, k + 1, div(q * (7 * k + 2) + r * l, t * l), l + 2})

  def e(places) do
    Stream.iterate({10 ** (places + 5), 1}, fn {term, n} -> {div(term, n), n + 1} end)
    |> Stream.map(&elem(&1, 0))
    |> Enum.take_while(&(&1 > 0))
    |> Enum.sum()
    |> div(100_000)
  end
end

digits = Enum.take(Spigot.pi(), 120)
digits |> tl() |> Enum.chunk_every(10, 10, Stream.cycle(["."])) |> Enum.chunk_every(4)
|> Enum.each(fn row -> row |> Enum.map_join(" ", &Enum.join/1) |> IO.puts() end)

digits |> Enum.frequencies() |> Enum.min_max_by(&elem(&1, 1)) |> IO.inspect()
Spigot.e(40) |> Integer.to_string() |> String.split_at(1) |> Tuple.to_list() |> Enum.join(".") |> IO.puts()
IO.inspect(Spigot.e(40) / 10 ** 40 - :math.exp(1))
