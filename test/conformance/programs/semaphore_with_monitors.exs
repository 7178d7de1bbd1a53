# Permits come back when a holder dies.
defmodule Semaphore do
  use GenServer
  def init(n), do: {:ok, {n, :queue.new()}}
  def handle_call(:take, from, {0, q}), do: {:noreply, {0, :queue.in(from, q)}}
  def handle_call(:take, {pid, _}, {n, q}), do: (Process.monitor(pid); {:reply, :ok, {n - 1, q}})

  def handle_info({:DOWN, _, _, _, _}, {n, q}) do
    case :queue.out(q) do
      {{:value, {pid, _} = from}, q} -> Process.monitor(pid); GenServer.reply(from, :ok); {:noreply, {n, q}}
      {:empty, q} -> {:noreply, {n + 1, q}}
    end
  end
end

{:ok, s} = GenServer.start_link(Semaphore, 2)
inside = :counters.new(1, [])
work = fn _ ->
  :ok = GenServer.call(s, :take)
  :counters.add(inside, 1, 1)
  Process.sleep(5)
  seen = :counters.get(inside, 1)
  :counters.sub(inside, 1, 1)
  seen <= 2
end
1..6 |> Task.async_stream(work, max_concurrency: 6) |> Enum.frequencies() |> IO.inspect()
