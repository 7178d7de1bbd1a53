# Task.ignore cuts a task loose, Task.completed needs no process, and shutdown reports how a dead task had ended.
me = self()
task = Task.async(fn -> receive do: (:go -> send(me, :still_ran)) end)
IO.inspect({Task.ignore(task), task.pid in elem(Process.info(me, :links), 1)})
send(task.pid, :go)
receive do: (:still_ran -> Process.sleep(30))
IO.inspect(Process.info(me, :messages))

done = Task.completed(:cached)
IO.inspect({done.pid, done.mfa, Task.await_many([done, Task.async(fn -> :fresh end), done])})

{:ok, sup} = Task.Supervisor.start_link()

for ending <- [:shutdown, :boom, :normal], how <- [100, :brutal_kill] do
  task = Task.Supervisor.async_nolink(sup, fn -> exit(ending) end)
  Process.sleep(20)
  IO.inspect(Task.shutdown(task, how), label: "#{ending} #{how}")
end

stubborn =
  Task.async(fn ->
    Process.flag(:trap_exit, true)
    send(me, :trapping)
    Process.sleep(:infinity)
  end)

receive do: (:trapping -> IO.inspect(Task.shutdown(stubborn, 20), label: "killed in the end"))
IO.inspect(Process.info(me, :messages))
