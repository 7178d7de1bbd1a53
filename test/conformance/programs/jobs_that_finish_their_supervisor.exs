# Transient and temporary jobs, bad starts, and what a supervisor keeps of each.
defmodule Job do
  def start(:skip), do: :ignore
  def start(:refuse), do: {:error, :no}
  def start(:chatty), do: with({:ok, pid} <- start(:plain), do: {:ok, pid, :hello})
  def start(:plain), do: Agent.start_link(fn -> nil end)
end

Process.flag(:trap_exit, true)
spec = fn id, how, restart -> %{id: id, start: {Job, :start, [how]}, restart: restart} end
{:ok, sup} = Supervisor.start_link([spec.(:a, :skip, :permanent), spec.(:b, :skip, :temporary), spec.(:c, :plain, :transient)], strategy: :one_for_one)
show = fn -> IO.inspect(for {id, pid, _, _} <- Supervisor.which_children(sup), do: {id, is_pid(pid) || pid}) end
show.()

for child <- [spec.(:a, :plain, :permanent), spec.(:d, :chatty, :temporary), spec.(:e, :skip, :transient), spec.(:f, :plain, :often)] do
  sup |> Supervisor.start_child(child) |> Tuple.to_list() |> Enum.reject(&is_pid/1) |> IO.inspect()
end

{:error, {why, _child}} = Supervisor.start_child(sup, spec.(:g, :refuse, :permanent))
IO.inspect(why)
for id <- [:c, :d], do: Supervisor.terminate_child(sup, id)
show.()
IO.inspect({Supervisor.restart_child(sup, :a), Supervisor.restart_child(sup, :d), Supervisor.delete_child(sup, :e)})
IO.inspect(Supervisor.start_link([spec.(:x, :refuse, :permanent)], strategy: :one_for_one))
IO.inspect(Supervisor.start_link([spec.(:x, :plain, :permanent)], strategy: :one_for_none))
