# A read-through cache that runs one loader for each key, however many ask.
defmodule Cache do
  use GenServer

  def init(loader) do
    {:ok, tasks} = Task.Supervisor.start_link()
    {:ok, %{table: :ets.new(Cache, [:named_table, read_concurrency: true]), loader: loader, tasks: tasks, waiting: %{}}}
  end

  def get(key), do: with([] <- :ets.lookup(Cache, key), do: GenServer.call(Cache, key))

  def handle_call(key, from, s) do
    task = Task.Supervisor.async_nolink(s.tasks, fn -> s.loader.(key) end)
    {:noreply, put_in(s.waiting[task.ref], {key, from})}
  end

  def handle_info({ref, value}, s) do
    Process.demonitor(ref, [:flush])
    {{key, from}, s} = pop_in(s.waiting[ref])
    :ets.insert(s.table, {key, value})
    GenServer.reply(from, {:loaded, value})
    {:noreply, s}
  end

  def handle_info({:DOWN, ref, _, _, {why, _}}, s) do
    {{_, from}, s} = pop_in(s, [:waiting, ref])
    {GenServer.reply(from, {:failed, why}) && :noreply, s}
  end
end

GenServer.start_link(Cache, &Date.new!(2024, 2, 30 - &1), name: Cache)
for key <- [1, 1, 0, :x, 1.0], do: IO.inspect(Cache.get(key))
