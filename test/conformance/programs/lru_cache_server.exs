# An LRU cache on :gb_trees inside a GenServer, memoising a recursive function.
defmodule LRU do
  use GenServer

  def start_link(opts) do
    {capacity, opts} = Keyword.pop(opts, :capacity, 3)
    GenServer.start_link(__MODULE__, capacity, opts)
  end

  def fetch(cache, key, fun) do
    with :error <- GenServer.call(cache, {:get, key}) do
      value = fun.()
      GenServer.cast(cache, {:put, key, value})
      value
    else
      {:ok, value} -> value
    end
  end

  @impl true
  def init(capacity), do: {:ok, %{capacity: capacity, clock: 0, values: %{}, ages: :gb_trees.empty(), stats: :counters.new(2, [])}}

  @impl true
  def handle_call({:get, key}, _from, %{values: values} = state) do
    case values do
      %{^key => {value, _}} ->
        :counters.add(state.stats, 1, 1)
        {:reply, {:ok, value}, touch(state, key, value)}

      _ ->
        :counters.add(state.stats, 2, 1)
        {:reply, :error, state}
    end
  end

  def handle_call(:report, _, state),
    do: {:reply, [keys: :gb_trees.values(state.ages), hits: :counters.get(state.stats, 1), misses: :counters.get(state.stats, 2)], state}

  @impl true
  def handle_cast({:put, key, value}, state), do: {:noreply, touch(state, key, value), {:continue, :evict}}

  @impl true
  def handle_continue(:evict, state) when map_size(state.values) <= state.capacity, do: {:noreply, state}

  def handle_continue(:evict, state) do
    {_, key, ages} = :gb_trees.take_smallest(state.ages)
    {_, state} = pop_in(state.values[key])
    {:noreply, %{state | ages: ages}}
  end

  defp touch(%{clock: now} = state, key, value) do
    {_, age} = state.values[key] || {nil, nil}
    ages = :gb_trees.insert(now, key, :gb_trees.delete_any(age, state.ages))
    %{state | clock: now + 1, ages: ages, values: Map.put(state.values, key, {value, now})}
  end
end

{:ok, _} = Supervisor.start_link([{LRU, name: Cache, capacity: 3}], strategy: :one_for_one)

fib = fn
  _, n when n < 2 -> n
  self, n -> LRU.fetch(Cache, {:fib, n}, fn -> self.(self, n - 1) + self.(self, n - 2) end)
end

IO.inspect(fib.(fib, 120))
IO.inspect(GenServer.call(Cache, :report))
