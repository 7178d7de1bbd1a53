# Racing tasks: the first answer wins, the rest are shut down, and nothing is left behind.
defmodule Race do
  def first(funs) do
    tasks = Map.new(funs, fn fun -> with task <- Task.async(fun), do: {task.ref, task} end)

    receive do
      {ref, answer} when is_map_key(tasks, ref) ->
        Process.demonitor(ref, [:flush])
        {answer, tasks |> Map.delete(ref) |> Enum.map(fn {_, task} -> Task.shutdown(task, :brutal_kill) end)}
    end
  end
end

never = fn -> Process.sleep(:infinity) end
IO.inspect(Race.first([never, fn -> :quick end, never]))

{:ok, sup} = Task.Supervisor.start_link()
tasks = [Task.completed(:cached) | Enum.map([fn -> 1 end, never, fn -> exit(:shutdown) end, fn -> throw(:up) end], &Task.Supervisor.async_nolink(sup, &1))]

for {task, result} <- Task.yield_many(tasks, 400) do
  case result || Task.shutdown(task) do
    {:exit, {{:nocatch, value}, trace}} when is_list(trace) -> IO.inspect({:threw, value})
    other -> IO.inspect({other, task.mfa})
  end
end

IO.inspect(Process.info(self(), :messages))
