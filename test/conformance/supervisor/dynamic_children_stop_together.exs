# A DynamicSupervisor signals all its children at once, and kills each when its own shutdown time is up.
defmodule Lingerer do
  use GenServer
  def start_link(arg), do: GenServer.start_link(__MODULE__, arg)

  def init(arg) do
    Process.flag(:trap_exit, true)
    {:ok, arg}
  end

  def terminate(_reason, {observer, id}) do
    send(observer, {:asked, id, self()})
    receive do: (:go -> :ok)
  end
end

{:ok, sup} = DynamicSupervisor.start_link(strategy: :one_for_one)

refs =
  for {id, shutdown} <- [patient: :infinity, hurried: 50, brutal: :brutal_kill] do
    {:ok, pid} = DynamicSupervisor.start_child(sup, Supervisor.child_spec({Lingerer, {self(), id}}, shutdown: shutdown))
    {id, Process.monitor(pid)}
  end

down = fn id ->
  ref = refs[id]
  receive do: ({:DOWN, ^ref, _, _, reason} -> IO.inspect(reason, label: id))
end

stopping = Task.async(fn -> DynamicSupervisor.stop(sup) end)
patient = receive do: ({:asked, :patient, pid} -> pid)
down.(:brutal)
down.(:hurried)
IO.inspect(Task.yield(stopping, 20), label: "still waiting")
send(patient, :go)
down.(:patient)
IO.inspect(Task.await(stopping))

{:ok, sup} = DynamicSupervisor.start_link([])

for spec <- [%{}, %{id: 1, start: :nothing}, %{id: 1, start: {A, :b, []}, modules: [1]}, %{id: 1, start: {Kernel, :exit, [:no]}}] do
  IO.inspect(DynamicSupervisor.start_child(sup, spec))
end
