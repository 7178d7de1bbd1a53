# A hand-written special process that answers :sys, with a debug handler of its own.
defmodule Tally do
  def start_link, do: :proc_lib.start_link(__MODULE__, :init, [self()])

  def init(parent) do
    :proc_lib.init_ack({:ok, self()})
    loop(parent, :sys.debug_options([]), 0)
  end

  defp loop(parent, debug, n) do
    receive do
      {:system, from, request} -> :sys.handle_system_msg(request, from, parent, __MODULE__, debug, n)
      {:add, k} -> loop(parent, :sys.handle_debug(debug, fn _, _, _ -> :ok end, :tally, {:in, k}), n + k)
    end
  end

  def system_continue(parent, debug, n), do: loop(parent, debug, n)
  def system_get_state(n), do: {:ok, n}
  def system_replace_state(fun, n), do: {:ok, fun.(n), fun.(n)}
  def system_code_change(n, _, _, factor), do: {:ok, n * factor}
  def system_terminate(reason, _, _, n), do: exit({reason, n})
end

Process.flag(:trap_exit, true)
{:ok, pid} = Tally.start_link()
me = self()
:sys.install(pid, {fn count, event, name -> send(me, {count, event, name}) && count + 1 end, 1})
for k <- [3, 4], do: send(pid, {:add, k})
IO.inspect(:sys.replace_state(pid, &(&1 + 1)))
:sys.suspend(pid)
send(pid, {:add, 1})
IO.inspect({:sys.change_code(pid, Tally, 1, 10), :sys.get_state(pid)})
:sys.resume(pid)
IO.inspect({:sys.get_state(pid), :proc_lib.translate_initial_call(pid)})
IO.inspect(Process.info(self(), :messages))
:sys.terminate(pid, :closing)
receive do: ({:EXIT, ^pid, why} -> IO.inspect(why))
