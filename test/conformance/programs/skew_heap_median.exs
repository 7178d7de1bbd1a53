# A running median from two heaps.
defmodule Skew do
  def merge(nil, h), do: h
  def merge(h, nil), do: h
  def merge({a, l, r}, {b, _, _} = h) when a <= b, do: {a, merge(r, h), l}
  def merge(a, b), do: merge(b, a)
  def push(h, x), do: merge({x, nil, nil}, h)
  def pop({x, l, r}), do: {x, merge(l, r)}
end

{medians, _} = Enum.map_reduce(Enum.with_index([5, 15, 1, 3, 8, 7, 9, 10]), {nil, nil}, fn {x, i}, {low, high} ->
  {top, low} = Skew.pop(Skew.push(low, -x))
  high = Skew.push(high, -top)
  {low, high} = if rem(i, 2) == 0, do: then(Skew.pop(high), fn {m, h} -> {Skew.push(low, -m), h} end), else: {low, high}
  {if(rem(i, 2) == 0, do: -elem(low, 0), else: (elem(high, 0) - elem(low, 0)) / 2), {low, high}}
end)
IO.inspect(medians)
