# Workers that meet at a barrier between phases, so that each phase sees the last one's sums.
defmodule Barrier do
  def loop(size, waiting \\ [])

  def loop(size, waiting) when length(waiting) == size do
    values = waiting |> Enum.map(&elem(&1, 1)) |> Enum.sort()
    for {to, _} <- waiting, do: send(to, {to, values})
    loop(size)
  end

  def loop(size, waiting), do: receive(do: (entry -> loop(size, [entry | waiting])))

  def meet(barrier, value) do
    to = :erlang.monitor(:process, barrier, alias: :reply_demonitor)
    send(barrier, {to, value})
    receive do: ({^to, values} -> values)
  end
end

barrier = spawn(Barrier, :loop, [3])

[1, 10, 100]
|> Task.async_stream(fn start -> {Enum.scan(1..3, start, fn _, v -> v + Enum.sum(Barrier.meet(barrier, v)) end), Process.info(self(), :message_queue_len)} end, max_concurrency: 3)
|> Enum.each(&IO.inspect/1)
