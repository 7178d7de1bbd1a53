# A failing or slow terminate/2 changes what GenServer.stop and a waiting caller see; :via names are asked in turn.
defmodule Fussy do
  use GenServer
  def init(on_terminate), do: {:ok, on_terminate}
  def handle_call(:leave, _from, fun), do: {:stop, :normal, :bye, fun}
  def handle_call(:odd, _from, fun), do: {:reply, :ok, fun, :soon}
  def terminate(_reason, fun), do: fun.()
end

defmodule Directory do
  def register_name(name, _pid), do: tell({:register, name}, if(name == :taken, do: :no, else: :yes))
  def unregister_name(name), do: tell({:unregister, name}, :ok)
  def whereis_name(name), do: tell({:whereis, name}, :undefined)

  defp tell(event, answer) do
    IO.inspect(event)
    answer
  end
end

defmodule Declines do
  def init(_), do: :ignore
end

stop = fn fun, timeout ->
  {:ok, pid} = GenServer.start(Fussy, fun)

  try do
    GenServer.stop(pid, :normal, timeout)
  catch
    :exit, {reason, {GenServer, :stop, [^pid, :normal, ^timeout]}} -> {:exit, reason}
  end
end

IO.inspect(stop.(fn -> exit(:stuck) end, 1000), label: "terminate exits")
IO.inspect(stop.(fn -> throw(:ignored) end, 1000), label: "terminate throws")
IO.inspect(stop.(fn -> Process.sleep(:infinity) end, 30), label: "terminate hangs")

{:ok, pid} = GenServer.start(Fussy, fn -> exit(:stuck) end)
ref = Process.monitor(pid)
IO.inspect(GenServer.call(pid, :leave), label: "the reply is sent all the same")
receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect(reason))

IO.inspect(GenServer.start(Declines, nil, name: {:via, Directory, :free}))
IO.inspect(GenServer.start(Declines, nil, name: {:via, Directory, :taken}))
IO.inspect(GenServer.cast({:via, Directory, :free}, :lost))
