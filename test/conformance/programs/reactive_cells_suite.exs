# An exercise with its suite: reactive cells, and a rate limiter and a worker pool checked by their messages.
defmodule Cells do
  use Agent
  def start_link(cells), do: Agent.start_link(fn -> %{cells: Map.new(cells, &{elem(&1, 1), &1}), callbacks: []} end)
  def get(pid, name), do: Agent.get(pid, __MODULE__, :value, [name])
  def watch(pid, name, fun), do: Agent.cast(pid, &update_in(&1.callbacks, fn all -> [{name, fun} | all] end))

  def set(pid, name, new) do
    Agent.update(pid, fn old ->
      state = put_in(old, [:cells, name, Access.elem(2)], new)
      for {cell, fun} <- state.callbacks, (now = value(state, cell)) != value(old, cell), do: fun.(cell, now)
      state
    end)
  end

  def value(state, name) do
    case state.cells[name] do
      {:input, _, value} -> value
      {:output, _, inputs, fun} -> apply(fun, Enum.map(inputs, &value(state, &1)))
    end
  end
end

defmodule Limiter do
  use GenServer, restart: :transient
  def start_link(opts), do: GenServer.start_link(__MODULE__, Map.new(opts), Keyword.take(opts, [:name]))
  def init(%{every: ms} = state), do: {:ok, Map.put(state, :queue, :queue.new()), {:continue, {:tick, ms}}}
  def handle_continue({:tick, ms}, state), do: {:noreply, Map.put(state, :timer, :timer.send_interval(ms, :tick))}
  def handle_call(:acquire, from, state), do: {:noreply, update_in(state.queue, &:queue.in(from, &1))}

  def handle_info(:tick, state) do
    {head, queue} = :queue.out(state.queue)
    with {:value, from} <- head, do: GenServer.reply(from, System.monotonic_time(:millisecond))
    {:noreply, %{state | queue: queue}}
  end
end

ExUnit.start(autorun: false, formatters: [], assert_receive_timeout: 2000)

defmodule CellsTest do
  use ExUnit.Case

  test "calls back only on a change" do
    cells = start_supervised!({Cells, [{:input, "n", 1}, {:output, "big", ["n"], &(&1 > 2)}, {:output, "sum", ~w(n n), &+/2}]})
    me = self()
    for name <- ["big", "sum"], do: Cells.watch(cells, name, &send(me, {&1, &2}))
    Cells.set(cells, "n", 2)
    assert_receive {"sum", 4}
    refute_receive {"big", _}, 10
    Cells.set(cells, "n", 3)
    assert_received {"big", true}
    assert Cells.get(cells, "sum") == 6
  end

  describe "the limiter" do
    setup context, do: %{limiter: start_supervised!({Limiter, every: 30, name: context.test})}

    test "spaces its answers", %{test: name} do
      times = 1..3 |> Enum.map(fn _ -> Task.async(GenServer, :call, [name, :acquire]) end) |> Task.await_many()
      assert Enum.max(times) - Enum.min(times) >= 20
    end

    test "can be too slow", %{limiter: limiter} do
      :sys.suspend(limiter)
      assert {:timeout, {GenServer, :call, [^limiter, :acquire, 5]}} = catch_exit(GenServer.call(limiter, :acquire, 5))
    end

    test "stays down after a normal stop", %{limiter: limiter, test: name} do
      assert Limiter.child_spec([]) == %{id: Limiter, restart: :transient, start: {Limiter, :start_link, [[]]}}
      assert :ok = GenServer.stop(limiter)
      refute GenServer.whereis(name)
    end
  end
end

IO.inspect(ExUnit.run())
