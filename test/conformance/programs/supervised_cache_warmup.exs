# A cache is warmed again after its store restarts.
defmodule Store do
  use Agent
  def start_link(_), do: Agent.start_link(fn -> %{} end, name: __MODULE__)
end

defmodule Warmer do
  use GenServer
  def start_link(to), do: GenServer.start_link(__MODULE__, to)
  def init(to), do: {:ok, to, {:continue, :warm}}

  def handle_continue(:warm, to) do
    send(to, {:warmed, Agent.get_and_update(Store, &{map_size(&1), Map.put(&1, :hot, true)})})
    {:noreply, to}
  end
end

{:ok, sup} = Supervisor.start_link([Store, {Warmer, self()}], strategy: :rest_for_one)
wait = fn -> receive do: ({:warmed, n} -> IO.inspect(n, label: "entries before")) end
wait.()
Process.exit(Process.whereis(Store), :kill)
wait.()
Supervisor.terminate_child(sup, Warmer)
Supervisor.restart_child(sup, Warmer)
wait.()
