# A circuit breaker whose cool-down timer is read, cancelled and fired by hand.
defmodule Breaker do
  use GenServer
  def init(limit), do: {:ok, {:closed, 0, limit}}

  def handle_call({:run, _}, _, {:open, timer, _} = s), do: {:reply, {:open, Process.read_timer(timer) in 1..60_000}, s}

  def handle_call({:run, fun}, _, {mode, failures, limit}) do
    {:reply, {:ok, fun.()}, {:closed, 0, limit}}
  rescue
    e ->
      trip? = mode == :half or failures + 1 >= limit
      {:reply, {:error, e.__struct__}, if(trip?, do: {:open, :erlang.start_timer(60_000, self(), :cool), limit}, else: {mode, failures + 1, limit})}
  end

  def handle_info({:timeout, timer, :cool}, {:open, timer, limit}), do: {:noreply, {:half, 0, limit}}
  def handle_info(_stale, s), do: {:noreply, s}
end

{:ok, pid} = GenServer.start_link(Breaker, 2)
run = &IO.inspect(GenServer.call(pid, {:run, fn -> String.to_integer(&1) end}))

hurry = fn ->
  {:open, timer, _} = :sys.get_state(pid)
  IO.inspect({is_integer(Process.cancel_timer(timer)), Process.cancel_timer(timer), Process.cancel_timer(timer, info: false)})
  send(pid, {:timeout, timer, :cool})
end

Enum.each(~w(1 x 2 x x 3), run)
hurry.()
Enum.each(~w(x 4), run)
hurry.()
Enum.each(~w(5 x), run)
