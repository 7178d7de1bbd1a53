# rest_for_one with a stash: the counter saves its state in terminate/2 and finds it again.
defmodule Counter do
  use GenServer, shutdown: 100
  def start_link(owner), do: GenServer.start_link(__MODULE__, owner, name: __MODULE__)
  def init(owner), do: {:ok, owner, {:continue, :load}}

  def handle_continue(:load, owner) do
    send(owner, :up)
    {:noreply, Agent.get(:stash, & &1)}
  end

  def handle_call({:add, n}, _, total), do: {:reply, total + n, total + n}
  def terminate(_, total), do: Agent.update(:stash, fn _ -> total end)
end

stash = %{id: :stash, start: {Agent, :start_link, [fn -> 0 end, [name: :stash]]}}
{:ok, sup} = Supervisor.start_link([stash, {Counter, self()}], strategy: :rest_for_one)
up = fn -> receive do: (:up -> :ok) end

add = fn n ->
  try do
    GenServer.call(Counter, {:add, n})
  catch
    :exit, {{reason, [_ | _]}, {GenServer, :call, [_, request, _]}} -> up.() && {reason, request}
  end
end

up.()
IO.inspect(Enum.map([5, 7, "x", 1], add))
Process.exit(Process.whereis(:stash), :kill)
up.()
IO.inspect(add.(2))
IO.inspect(for {id, pid, type, modules} <- Supervisor.which_children(sup), do: {id, is_pid(pid), type, modules})
