# A running median from two pairing heaps that take their order as a function.
defmodule Heap do
  @enforce_keys [:before]
  defstruct [:before, :root, size: 0]

  def push(h, x), do: %{h | root: meld({x, []}, h.root, h.before), size: h.size + 1}
  def pop(%{root: {x, kids}} = h), do: {x, %{h | root: List.foldr(kids, nil, &meld(&1, &2, h.before)), size: h.size - 1}}
  def top(%Heap{root: {x, _}}), do: x

  defp meld(a, nil, _), do: a
  defp meld({x, xs} = a, {y, ys} = b, before), do: if(before.(x, y), do: {x, [b | xs]}, else: {y, [a | ys]})
end

step = fn x, {low, high} ->
  {moved, low} = low |> Heap.push(x) |> Heap.pop()
  high = Heap.push(high, moved)
  {low, high} = if high.size > low.size, do: with({back, high} <- Heap.pop(high), do: {Heap.push(low, back), high}), else: {low, high}
  {if(low.size == high.size, do: (Heap.top(low) + Heap.top(high)) / 2, else: Heap.top(low)), {low, high}}
end

heaps = {struct!(Heap, before: &Kernel.>/2), struct!(Heap, before: &:erlang.</2)}
{medians, {low, _}} = Enum.map_reduce([5, 15, 1, 3.5, 8, 7, 9, -10, 1.0e3], heaps, step)
IO.inspect(medians)
IO.inspect(low)
try do: struct!(Heap, size: 1), rescue: (e -> IO.puts(e.message))
