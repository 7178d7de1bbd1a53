# Selective receive as a priority queue, with what stays in the mailbox after each step.
defmodule Desk do
  def next(levels \\ [:fire, :urgent])
  def next([]), do: receive(do: ({_, _} = any -> any), after: (0 -> nil))

  def next([level | lower]) do
    receive do
      {^level, _} = message -> message
    after
      0 -> next(lower)
    end
  end

  def pick(limit) do
    receive do
      %{cost: cost, to: to} = job when cost <= limit and to == self() and node(to) == node() -> Map.delete(job, :to)
      <<"sum:", n::binary>> when byte_size(n) in 1..2 -> String.to_integer(n)
      [h | _] when h > limit when is_float(h) -> h
    after
      0 -> :nothing
    end
  end
end

for m <- [{:low, 1}, "sum:100", {:urgent, 2}, %{cost: 9, to: self()}, [0.5], {:fire, 3}, "sum:42", {:urgent, 4}, %{cost: 1, to: :other}], do: send(self(), m)
Stream.repeatedly(&Desk.next/0) |> Enum.take_while(& &1) |> IO.inspect()
IO.inspect(Enum.map([5, 5, 5, 10], &Desk.pick/1))
IO.inspect(Process.info(self(), :message_queue_len))
