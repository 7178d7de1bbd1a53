# The Chinese remainder theorem, and a huge deck's shuffle as a linear map.
defmodule Modular do
  def inverse(a, m), do: with({1, x, _} <- Integer.extended_gcd(a, m), do: Integer.mod(x, m), else: ({g, _, _} -> {:shared, g}))

  def crt(pairs) do
    product = pairs |> Enum.map(&elem(&1, 1)) |> List.to_tuple() |> Tuple.product()
    pairs |> Enum.map(fn {r, m} -> r * div(product, m) * inverse(div(product, m), m) end) |> Enum.sum() |> Integer.mod(product)
  end

  def compose({a, b}, {c, d}, m), do: {rem(a * c, m), rem(b * c + d, m)}

  def repeat(map, times, m) do
    for bit <- Integer.digits(times, 2), reduce: {1, 0} do
      acc when bit == 1 -> acc |> compose(acc, m) |> compose(map, m)
      acc -> compose(acc, acc, m)
    end
  end
end

IO.inspect(Modular.crt(for {bus, i} <- Enum.with_index([1789, 37, 47, 1889, 999_983, 104_729]), do: {-i, bus}))
IO.inspect(Modular.inverse(12, 18))
size = 119_315_717_514_047
{a, b} = [{-1, -1}, {1, 4_321}, {67, 0}] |> Enum.reduce(&Modular.compose(&2, &1, size)) |> Modular.repeat(101_741_582_076_661, size)
IO.inspect({a, b, Integer.mod((2020 - b) * Modular.inverse(a, size), size)})
IO.inspect(for n <- [2 ** 53 - 1, 2 ** 53 + 1, -(2 ** 53) - 1], do: {n + 0.0 == n, trunc(n * 1.0) - n, div(n, -7), Bitwise.bsr(n, 50)})
