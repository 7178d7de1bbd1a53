# The Josephus problem by queue, by recurrence and by bits.
defmodule Josephus do
  def by_queue(n, k), do: circle(:queue.from_list(Enum.to_list(1..n)), k, [])

  defp circle(queue, k, out) do
    if :queue.is_empty(queue) do
      Enum.reverse(out)
    else
      {front, back} = :queue.split(rem(k - 1, :queue.len(queue)), queue)
      circle(:queue.join(:queue.tail(back), front), k, [:queue.head(back) | out])
    end
  end

  def by_recurrence(n, k), do: Enum.reduce(2..n//1, 0, &rem(&2 + k, &1)) + 1

  def by_bits(n) do
    [1 | rest] = Integer.digits(n, 2)
    Integer.undigits(rest ++ [1], 2)
  end
end

IO.inspect(Josephus.by_queue(41, 3))
IO.inspect(Josephus.by_queue(60, 7))
IO.inspect(Enum.all?(1..64, &(Josephus.by_bits(&1) == Josephus.by_recurrence(&1, 2))))
IO.inspect(Josephus.by_bits(10 ** 30))
