# Spigots and integer square roots, which live on big integers.
defmodule Digits do
  def pi do
    Stream.unfold({1, 180, 60, 2}, fn {q, r, t, i} ->
      u = 3 * (3 * i + 1) * (3 * i + 2)
      y = div(q * (27 * i - 12) + 5 * r, 5 * t)
      {y, {10 * q * i * (2 * i - 1), 10 * u * (q * (5 * i - 2) + r - y * t), t * u, i + 1}}
    end)
  end

  def e(places) do
    {10 ** (places + 5), 1} |> Stream.unfold(fn {0, _} -> nil; {term, n} -> {term, {div(term, n), n + 1}} end) |> Enum.sum() |> div(100_000)
  end

  def isqrt(n, guess \\ nil) do
    guess = guess || n
    next = div(guess + div(n, guess), 2)
    if next >= guess, do: guess, else: isqrt(n, next)
  end

  def point(n), do: n |> Integer.to_string() |> String.split_at(1) |> Tuple.to_list() |> Enum.join(".")
  def collatz(n), do: Stream.unfold(n, &(if &1 > 1, do: {&1, if(Bitwise.band(&1, 1) == 0, do: div(&1, 2), else: 3 * &1 + 1)}))
end

IO.puts(Digits.pi() |> Enum.take(60) |> Integer.undigits() |> Digits.point())
IO.puts(Digits.point(Digits.e(50)))
IO.puts(Digits.point(Digits.isqrt(2 * Integer.pow(100, 40))))
IO.inspect({Digits.e(30) / 10 ** 30, 2 ** 64 * 1.0, 2 ** 53 + 1 == 2.0 ** 53, round(1.0e25), -(7 ** 30) |> rem(1000), Integer.mod(-(7 ** 30), 1000)})
IO.inspect(Enum.max_by(1..500, &Enum.count(Digits.collatz(&1))))
IO.inspect((2 ** 60 - 1) |> Digits.collatz() |> Enum.max())
