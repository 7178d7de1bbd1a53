# A hand-written :via registry that names servers, agents and supervisors alike.
defmodule Directory do
  def start, do: :ets.new(__MODULE__, [:named_table, :public])
  def register_name(name, pid), do: if(:ets.insert_new(__MODULE__, {String.downcase(name), pid}), do: :yes, else: :no)
  def unregister_name(name), do: :ets.delete(__MODULE__, String.downcase(name))
  def send(name, message), do: with(pid when is_pid(pid) <- whereis_name(name), do: Kernel.send(pid, message), else: (_ -> exit({:badarg, {name, message}})))

  def whereis_name(name) do
    case :ets.lookup(__MODULE__, String.downcase(name)) do
      [{_, pid}] -> pid
      [] -> :undefined
    end
  end
end

defmodule Picky do
  use GenServer
  def init(answer), do: answer
end

Directory.start()
via = &{:via, Directory, &1}
{:ok, agent} = Agent.start(fn -> 1 end, name: via.("Ore"))
IO.inspect(Agent.start(fn -> 2 end, name: via.("ORE")) == {:error, {:already_started, agent}})
Agent.cast(via.("ore"), &(&1 * 7))
IO.inspect({Agent.get(via.("oRe"), & &1), Agent.cast(via.("nobody"), & &1), GenServer.whereis(via.("nobody"))})
IO.inspect(for answer <- [:ignore, {:stop, :normal}], do: GenServer.start(Picky, answer, name: via.("picky")))
{:ok, _} = Task.Supervisor.start_link(name: via.("tasks"))
IO.inspect(via.("TASKS") |> Task.Supervisor.async(Enum, :sum, [1..10]) |> Task.await())
IO.inspect(Directory |> :ets.match({:"$1", :_}) |> Enum.sort())
try do: Agent.get(via.("gone"), Kernel, :abs, []), catch: (:exit, why -> IO.inspect(why))
