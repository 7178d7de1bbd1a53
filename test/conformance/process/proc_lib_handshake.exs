# :proc_lib.start returns what the child acknowledges, or why it never did; children know their ancestors.
defmodule Boot do
  def init(:ready) do
    :proc_lib.init_ack({:ok, Process.get(:"$ancestors"), :proc_lib.translate_initial_call(self())})
  end

  def init(:quit), do: exit(:no_thanks)
  def init(:silent), do: :ok
  def init(:slow), do: Process.sleep(:infinity)
end

Process.register(self(), :main)
for mode <- [:ready, :quit, :silent, :slow], do: IO.inspect(:proc_lib.start(Boot, :init, [mode], 100), label: mode)

{result, ref} = :proc_lib.start_monitor(Boot, :init, [:quit])
receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect({result, reason}, label: "monitored"))

Process.flag(:trap_exit, true)
IO.inspect(:proc_lib.start_link(Boot, :init, [:quit]), label: "linked")
IO.inspect(:proc_lib.start_link(Boot, :init, [:slow], 20), label: "linked and slow")
IO.inspect(Process.info(self(), :messages))

pid = :proc_lib.spawn_link(fn -> throw(:ball) end)
receive do: ({:EXIT, ^pid, {reason, [_ | _]}} -> IO.inspect(reason))
