# The actors of the supervision properties. Each worker owns a name, a table and timers, and counts aloud to a witness.
defmodule Worker do
  use GenServer

  def start_link({id, _manner} = arg), do: GenServer.start_link(__MODULE__, arg, name: id)

  def init({id, manner}) do
    Process.flag(:trap_exit, manner != :plain)
    :ets.new(id, [:named_table])
    :timer.send_interval(7, :tick)
    Process.send_after(self(), :tick, :timer.hours(1))
    send(:witness, {:watch, self()})
    {:ok, {manner, 0}}
  end

  def handle_info(:tick, {manner, count}) do
    send(:witness, {:count, self(), count})
    {:noreply, {manner, count + 1}}
  end

  def handle_info({:EXIT, _stranger, reason}, state), do: {:stop, reason, state}

  def terminate(_reason, {:slow, _count}), do: Process.sleep(20)
  def terminate(_reason, _state), do: :ok
end

defmodule Witness do
  def loop(log) do
    receive do
      {:watch, pid} ->
        Process.monitor(pid)
        loop([{pid, :watch} | log])

      {:count, pid, count} ->
        loop([{pid, count} | log])

      {:DOWN, _ref, :process, pid, _reason} ->
        loop([{pid, :down} | log])

      {:report, to} ->
        send(to, {:log, Enum.reverse(log)})
    end
  end
end

defmodule Tree do
  def spec({:worker, id, restart, shutdown, manner}) do
    %{id: id, start: {Worker, :start_link, [{id, manner}]}, restart: restart, shutdown: shutdown}
  end

  def spec({:supervisor, id, restart, strategy, max_restarts, children}) do
    %{id: id, start: {Tree, :start_link, [id, strategy, max_restarts, children]}, restart: restart, type: :supervisor}
  end

  def start_link(id, :dynamic, max_restarts, children) do
    with {:ok, pid} <- DynamicSupervisor.start_link(name: id, max_restarts: max_restarts) do
      for child <- children, do: DynamicSupervisor.start_child(pid, spec(child))
      {:ok, pid}
    end
  end

  def start_link(id, strategy, max_restarts, children) do
    Supervisor.start_link(Enum.map(children, &spec/1), name: id, strategy: strategy, max_restarts: max_restarts)
  end

  def plant(tree) do
    Process.flag(:trap_exit, true)
    Process.register(spawn(Witness, :loop, [[]]), :witness)
    Supervisor.start_link([spec(tree)], strategy: :one_for_one, max_restarts: 100, name: :root)
  end

  def strike(id, reason, pause) do
    if pid = Process.whereis(id), do: Process.exit(pid, reason)
    Process.sleep(pause)
  end

  def fell do
    if root = Process.whereis(:root), do: Supervisor.stop(root)
    Process.sleep(1000)
    send(:witness, {:report, self()})
    receive do: ({:log, log} -> log)
  end
end
