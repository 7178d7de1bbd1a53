# Tries again until a task answers in time.
{:ok, sup} = Task.Supervisor.start_link()

attempt = fn plan ->
  task = Task.Supervisor.async_nolink(sup, fn ->
    case plan do
      :hang -> Process.sleep(:infinity)
      :quit -> exit(:shutdown)
      value -> value
    end
  end)

  Task.yield(task, 100) || Task.shutdown(task, :brutal_kill) || :timeout
end

[:hang, :quit, 42, :never] |> Stream.map(attempt) |> Stream.each(&IO.inspect/1) |> Enum.find(&match?({:ok, _}, &1))
IO.inspect(Process.info(self(), :messages))
