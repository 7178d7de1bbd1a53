# A hand-written loop that passes system messages to :sys can be inspected, suspended, traced and stopped.
defmodule Special do
  def init(parent) do
    :proc_lib.init_ack(parent, {:ok, self()})
    loop(parent, :sys.debug_options([:statistics]), 0)
  end

  defp loop(parent, debug, count) do
    receive do
      {:system, from, request} -> :sys.handle_system_msg(request, from, parent, __MODULE__, debug, count)
      :bump -> loop(parent, :sys.handle_debug(debug, &print/3, :special, {:in, :bump}), count + 1)
    end
  end

  defp print(_device, event, name), do: IO.puts("#{name} saw #{inspect(event)}")

  def system_continue(parent, debug, count), do: loop(parent, debug, count)

  def system_terminate(reason, _parent, _debug, count) do
    IO.puts("stopping at #{count}")
    exit(reason)
  end

  def system_code_change(count, _module, _old, extra), do: {:ok, count + extra}
end

{:ok, pid} = :proc_lib.start_link(Special, :init, [self()])
send(pid, :bump)
:sys.trace(pid, true)
send(pid, :bump)
:sys.trace(pid, false)
IO.inspect(:sys.replace_state(pid, &(&1 * 10)))
:sys.suspend(pid)
send(pid, :bump)
IO.inspect({:sys.change_code(pid, Special, :old, 5), :sys.get_state(pid)})
:sys.resume(pid)
{:ok, statistics} = :sys.statistics(pid, :get)
IO.inspect(Keyword.take(statistics, [:messages_in, :messages_out]))
IO.inspect(:proc_lib.stop(pid))
