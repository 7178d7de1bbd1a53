# A circular buffer that is Enumerable by delegation, and moving averages over it.
defmodule RingBuffer do
  @enforce_keys [:capacity]
  defstruct [:capacity, size: 0, items: :queue.new()]

  def new(capacity) when is_integer(capacity) and capacity > 0, do: %__MODULE__{capacity: capacity}
  def push(%{size: full, capacity: full} = ring, item), do: %{ring | items: :queue.snoc(:queue.tail(ring.items), item)}
  def push(ring, item), do: %{ring | items: :queue.in(item, ring.items), size: ring.size + 1}
  def to_list(ring), do: :queue.to_list(ring.items)

  defimpl Enumerable do
    def count(ring), do: {:ok, ring.size}
    def member?(ring, item), do: {:ok, :queue.member(item, ring.items)}
    def slice(ring), do: {:ok, ring.size, &RingBuffer.to_list/1}
    def reduce(ring, acc, fun), do: Enumerable.List.reduce(RingBuffer.to_list(ring), acc, fun)
  end
end

defmodule Marbles do
  def high_score(players, last) do
    {scores, _} =
      Enum.reduce(1..last, {%{}, :queue.from_list([0])}, fn
        n, {scores, circle} when rem(n, 23) == 0 ->
          {{:value, taken}, circle} = circle |> rotate(-7) |> :queue.out_r()
          {Map.update(scores, rem(n, players), n + taken, &(&1 + n + taken)), rotate(circle, 1)}

        n, {scores, circle} ->
          {scores, :queue.in(n, rotate(circle, 1))}
      end)

    scores |> Map.values() |> Enum.max()
  end

  defp rotate(q, 0), do: q
  defp rotate(q, n) when n > 0, do: rotate(:queue.in(:queue.get(q), :queue.drop(q)), n - 1)
  defp rotate(q, n), do: rotate(:queue.in_r(:queue.get_r(q), :queue.drop_r(q)), n + 1)
end

rings = Enum.scan([400, 8, 15, 16, 23, 420], RingBuffer.new(3), &RingBuffer.push(&2, &1))
IO.inspect(Enum.map(rings, &Float.round(Enum.sum(&1) / Enum.count(&1), 1)))
ring = List.last(rings)
IO.inspect(ring, charlists: :as_lists)
IO.inspect({Enum.at(ring, -1), Enum.take(ring, -2), 8 in ring, Enum.join(ring, "<"), Enum.zip(ring, ring), Map.new(ring, &{&1, true})})
IO.inspect(Marbles.high_score(17, 5000))
