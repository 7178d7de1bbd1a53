# A leftist heap on records, used for a k-way merge and a running median.
defmodule Heap do
  require Record
  Record.defrecordp(:heap, :node, rank: 1, value: nil, left: nil, right: nil)

  @typep t :: record(:heap, rank: pos_integer) | nil
  @spec push(t, any) :: t
  def push(heap, value), do: merge(heap, heap(value: value))
  def pop(heap(value: value, left: left, right: right)), do: {value, merge(left, right)}
  def pop(nil), do: nil
  def fields(h) when Record.is_record(h, :node), do: Keyword.take(heap(h), [:rank, :value])

  defp merge(nil, h), do: h
  defp merge(h, nil), do: h
  defp merge(a, b) when heap(a, :value) > heap(b, :value), do: merge(b, a)

  defp merge(heap(left: left, right: right) = a, b) do
    [low, high] = Enum.sort_by([merge(right, b), left], &rank/1)
    heap(a, rank: rank(low) + 1, left: high, right: low)
  end

  defp rank(nil), do: 0
  defp rank(h), do: elem(h, heap(:rank))
end

merged = fn lists ->
  lists
  |> Enum.reduce(nil, &Heap.push(&2, &1))
  |> Stream.unfold(fn heap ->
    case Heap.pop(heap) do
      nil -> nil
      {[last], heap} -> {last, heap}
      {[head | tail], heap} -> {head, Heap.push(heap, tail)}
    end
  end)
end

IO.inspect(Enum.to_list(merged.([[1, 4, 900], [2, 3], [0, 5, 6, 7]])))
heap = Enum.reduce([5, 3, 8], nil, &Heap.push(&2, &1))
IO.inspect(heap)
IO.inspect(Heap.fields(heap))
