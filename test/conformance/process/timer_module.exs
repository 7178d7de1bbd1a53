# :timer's one-shot and interval timers, their cancellation, and its answers to bad arguments.
next = fn -> receive(do: (message -> message), after: (300 -> :nothing)) end
kind = fn {:ok, {kind, _ref}} -> kind end

IO.inspect({kind.(:timer.send_after(0, :at_once)), next.()})
IO.inspect({kind.(:timer.send_after(5, self(), :soon)), next.()})
IO.inspect({kind.(:timer.apply_after(5, Kernel, :send, [self(), :applied])), next.()})

{:ok, interval} = :timer.send_interval(40, :tick)
IO.inspect([next.(), next.(), next.()])
IO.inspect(:timer.cancel(interval))

{:ok, unwanted} = :timer.send_after(60_000, :never)
IO.inspect({:timer.cancel(unwanted), :timer.cancel(unwanted), :timer.cancel(:junk), :timer.send_after(-1, :x)})

for arm <- [&:timer.kill_after(10, &1), &:timer.exit_after(10, &1, :too_slow)] do
  {pid, ref} = spawn_monitor(fn -> Process.sleep(:infinity) end)
  arm.(pid)
  receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect(reason))
end

{microseconds, value} = :timer.tc(fn -> :timer.sleep(20) end)
IO.inspect({microseconds >= 20_000, value, elem(:timer.tc(Kernel, :+, [1, 2]), 1)})
IO.inspect({:timer.seconds(1.5), :timer.hms(1, 2, 3), :timer.now_diff({0, 2, 5}, {0, 1, 0})})

deadline = System.monotonic_time(:millisecond) + 60_000
IO.inspect(Process.read_timer(Process.send_after(self(), :later, deadline, abs: true)) in 50_000..60_001)
