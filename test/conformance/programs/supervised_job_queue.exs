# Jobs that crash are retried under a Task.Supervisor, and their outcomes collected in order.
defmodule Jobs do
  use GenServer
  require Logger

  defmodule State do
    defstruct running: %{}, queue: :queue.new(), done: [], waiter: nil
  end

  def run(jobs) do
    Logger.configure(level: :none)
    {:ok, pid} = GenServer.start_link(__MODULE__, jobs)
    GenServer.call(pid, :drain, :infinity)
  end

  def init(jobs) do
    {:ok, _} = Task.Supervisor.start_link(name: __MODULE__.Tasks)
    {:ok, %State{queue: jobs |> Enum.map(fn {name, fun} -> {name, fun, 1} end) |> :queue.from_list()}}
  end

  def handle_call(:drain, from, state), do: next(%State{state | waiter: from})

  def handle_info({ref, value}, state) when is_reference(ref) do
    Process.demonitor(ref, [:flush])
    {{name, _, try}, state} = pop_in(state.running[ref])
    next(%{state | done: [{name, %{try: try, value: value}} | state.done]})
  end

  def handle_info({:DOWN, ref, _, _, reason}, state) do
    case pop_in(state.running[ref]) do
      {{name, _, 3}, state} -> next(update_in(state.done, &Keyword.put(&1, name, with({error, [_ | _]} <- reason, do: error))))
      {{name, fun, try}, state} -> next(Map.update!(state, :queue, &:queue.in({name, fun, try + 1}, &1)))
    end
  end

  defp next(state) do
    case {:queue.out(state.queue), map_size(state.running)} do
      {{:empty, _}, 0} -> GenServer.reply(state.waiter, Enum.sort(state.done)) && {:stop, :normal, state}
      {{{:value, {_, fun, try} = job}, queue}, n} when n < 2 ->
        %Task{ref: ref} = Task.Supervisor.async_nolink(__MODULE__.Tasks, fn -> fun.(try) end)
        next(%{state | queue: queue, running: Map.put(state.running, ref, job)})
      _ -> {:noreply, state}
    end
  end
end

IO.inspect(Jobs.run(easy: & &1, flaky: &div(10, &1 - 1), doomed: &raise("try #{&1}"), quits: &exit({:bye, &1}), thrown: &throw/1, picky: fn 3 -> :ok end))
