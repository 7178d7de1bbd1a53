# An amortisation table in whole cents, with banker's rounding and fair splits.
defmodule Cents do
  require Integer

  def round_even(top, bottom) do
    {q, r} = {Integer.floor_div(top, bottom), Integer.mod(top, bottom)}
    if 2 * r > bottom or (2 * r == bottom and Integer.is_odd(q)), do: q + 1, else: q
  end

  def show(c) when c < 0, do: "(#{show(-c)})"
  def show(c), do: Regex.replace(~r/\B(?=(\d{3})+\.)/, "#{div(c, 100)}.#{:io_lib.format("~2..0w", [rem(c, 100)])}", ",")

  def split(total, weights) do
    shares = Enum.map(weights, &div(total * &1, Enum.sum(weights)))
    {first, rest} = Enum.split(shares, total - Enum.sum(shares))
    Enum.map(first, &(&1 + 1)) ++ rest
  end
end

payment = round(123_456_700 * 0.005 / (1 - :math.pow(1.005, -6)))

Enum.reduce(1..6, 123_456_700, fn month, owed ->
  interest = Cents.round_even(owed * 5, 1000)
  left = owed + interest - payment
  IO.puts([to_string(month) | Enum.map([payment, interest, left], &String.pad_leading(Cents.show(&1), 14))])
  left
end)

IO.inspect(for n <- [-25, -15, 5, 15, 25, 26], do: Cents.round_even(n, 10))
IO.inspect(Cents.split(1000, [1, 1, 1]))
IO.inspect(Enum.map(["12.50 EUR", "1e3", ".5", "-0.10"], &Float.parse/1))
