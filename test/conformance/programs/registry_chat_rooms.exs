# Rooms are started on demand and found by name.
defmodule Room do
  use GenServer, restart: :transient
  def start_link(name), do: GenServer.start_link(__MODULE__, [], name: via(name))
  def via(name), do: {:via, Registry, {Rooms, name}}
  def init(log), do: {:ok, log}
  def handle_call({:say, text}, _, log), do: {:reply, length(log) + 1, [text | log]}

  def say(name, text) do
    case DynamicSupervisor.start_child(Host, {__MODULE__, name}) do
      {:ok, _} -> {:new, GenServer.call(via(name), {:say, text})}
      {:error, {:already_started, pid}} -> {:old, GenServer.call(pid, {:say, text})}
    end
  end
end

Supervisor.start_link([{Registry, keys: :unique, name: Rooms}, {DynamicSupervisor, name: Host}], strategy: :one_for_all)
IO.inspect(for room <- ~w(a b a a), do: Room.say(room, "hi"))
IO.inspect(Enum.sort(Registry.select(Rooms, [{{:"$1", :_, :_}, [], [:"$1"]}])))
IO.inspect(DynamicSupervisor.count_children(Host))
