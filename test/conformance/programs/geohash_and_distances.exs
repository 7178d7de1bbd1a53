# Geohashes by interleaved bits, and great-circle distances.
defmodule Geo do
  import :math, only: [sin: 1, cos: 1, asin: 1, sqrt: 1, pi: 0]
  @digits "0123456789bcdefghjkmnpqrstuvwxyz"

  def hash({lat, lon}) do
    [xs, ys] = for {v, span} <- [{lon, 180}, {lat, 90}], do: for(<<(bit::1 <- <<trunc((v + span) / (2 * span) * 2 ** 20)::20>>)>>, do: bit)
    bits = for {x, y} <- Enum.zip(xs, ys), into: <<>>, do: <<x::1, y::1>>
    for <<n::5 <- bits>>, into: "", do: String.at(@digits, n)
  end

  def km({a, b}, {c, d}) do
    [a, b, c, d] = Enum.map([a, b, c, d], &(&1 * pi() / 180))
    12_742 * asin(sqrt(sin((c - a) / 2) ** 2 + cos(a) * cos(c) * sin((d - b) / 2) ** 2))
  end
end

mines = [kiruna: {67.85, 20.19}, potosi: {-19.62, -65.75}, geevor: {50.152, -5.675}]

for {name, at} <- mines do
  :io.format("~-8s ~s", [name, Geo.hash(at)])
  for {_, other} <- mines, do: :io.format(" ~10.1f", [Geo.km(at, other)])
  :io.format(" ~.3e~n", [elem(at, 0)])
end
