# Numbers as nested tuples.
defmodule Peano do
  def from(0), do: :z
  def from(n), do: {:s, from(n - 1)}
  def to(:z), do: 0
  def to({:s, n}), do: 1 + to(n)
  def add(:z, b), do: b
  def add({:s, a}, b), do: {:s, add(a, b)}
  def mul(:z, _), do: :z
  def mul({:s, a}, b), do: add(b, mul(a, b))
end

IO.inspect(Peano.from(16))
IO.inspect(Peano.to(Peano.mul(Peano.from(120), Peano.from(130))))
