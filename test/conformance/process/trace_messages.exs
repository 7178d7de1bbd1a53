# :erlang.trace reports what a process receives, sends and does, until a flag is switched off or the process ends.
me = self()

pid =
  spawn(fn ->
    for _ <- 1..2, do: receive(do: (n -> send(me, {:echo, n})))
    receive do: (:leave -> Process.register(self(), :leaver))
    Process.unregister(:leaver)
    Process.link(me)
    Process.unlink(me)
    exit(:done)
  end)

ref = Process.monitor(pid)
IO.inspect(:erlang.trace(pid, true, [:receive, :send, :procs]))
send(pid, 1)
receive do: ({:echo, 1} -> Process.sleep(20))
:erlang.trace(pid, false, [:receive])
send(pid, 2)
send(pid, :leave)
receive do: ({:DOWN, ^ref, _, _, _} -> :ok)
:erlang.trace_delivered(pid)
receive do: ({:trace_delivered, ^pid, _} -> :ok)

for message <- elem(Process.info(me, :messages), 1), elem(message, 0) == :trace do
  [:trace, ^pid | details] = Tuple.to_list(message)
  IO.inspect(Enum.map(details, &if(&1 == me, do: :me, else: &1)))
end
