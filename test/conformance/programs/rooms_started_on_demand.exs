# Rooms started on first use under a DynamicSupervisor, named through a Registry, limited in number.
defmodule Room do
  use GenServer, restart: :transient
  def start_link(greeting, name), do: GenServer.start_link(__MODULE__, [greeting], name: via(name))
  def via(name), do: {:via, Registry, {Rooms, name, String.length(name)}}

  def say(name, line) do
    case DynamicSupervisor.start_child(Lobby, {Room, name}) do
      {:ok, pid} -> GenServer.call(pid, line)
      {:error, {:already_started, pid}} -> GenServer.call(pid, line)
      other -> other
    end
  end

  def init(lines), do: {:ok, lines}
  def handle_call(line, _, lines), do: {:reply, Enum.reverse(lines, [line]), [line | lines]}
end

children = [
  {Registry, keys: :unique, name: Rooms},
  {DynamicSupervisor, name: Lobby, max_children: 3, extra_arguments: ["welcome"], strategy: :one_for_one}
]

{:ok, _} = Supervisor.start_link(children, strategy: :one_for_all)
for {room, line} <- [{"pit", "hi"}, {"pit", "ho"}, {"yard", "hey"}, {"forge", "hot"}, {"attic", "?"}], do: IO.inspect(Room.say(room, line))
[{pid, 3}] = Registry.lookup(Rooms, "pit")
IO.inspect(DynamicSupervisor.terminate_child(Lobby, pid))
IO.inspect(Room.say("pit", "again"))
IO.inspect(Enum.sort(DynamicSupervisor.count_children(Lobby)))
IO.inspect(Enum.sort(Registry.select(Rooms, [{{:"$1", :_, :"$2"}, [{:>, :"$2", 3}], [:"$1"]}])))
