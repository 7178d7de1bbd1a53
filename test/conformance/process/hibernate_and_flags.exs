# Hibernation drops the call stack, try blocks included; flags return their old values and refuse bad ones.
defmodule Sleeper do
  def run(parent) do
    try do
      Process.hibernate(__MODULE__, :wake, [parent])
    after
      send(parent, :after_block)
    end
  end

  def wake(parent), do: receive(do: (message -> send(parent, {:woken_by, message})))
end

{pid, ref} = spawn_monitor(Sleeper, :run, [self()])
Process.sleep(50)
IO.inspect(Process.info(pid, :current_function))
send(pid, :alarm)
receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect(reason, label: "ends when wake/1 returns"))
IO.inspect(Process.info(self(), :messages))

IO.inspect({Process.flag(:priority, :high), Process.flag(:priority, :normal)})
{pid, _ref} = Process.spawn(fn -> Process.sleep(:infinity) end, [:monitor, priority: :low])
Process.sleep(20)
IO.inspect(Process.info(pid, [:priority, :current_function]))

for {flag, value} <- [trap_exit: :yes, priority: :urgent, colour: :red] do
  try do
    Process.flag(flag, value)
  rescue
    error -> IO.inspect(error.__struct__, label: flag)
  end
end
