# A code change asks init/1 again, with the argument in the state, and takes on its answer without touching children.
defmodule Given do
  def init(answer), do: answer
end

change = fn sup, replace ->
  :sys.replace_state(sup, replace)
  :sys.suspend(sup)
  result = :sys.change_code(sup, Given, :old, :extra)
  :sys.resume(sup)
  result
end

agent = fn id -> %{id: id, start: {Agent, :start_link, [fn -> id end]}} end

{:ok, sup} = DynamicSupervisor.start_link(Given, {:ok, %{}})

for answer <- [:ignore, :junk, {:ok, %{period: 0}}, {:ok, %{max_children: 0}}] do
  IO.inspect(change.(sup, &%{&1 | args: answer}))
end

IO.inspect(DynamicSupervisor.start_child(sup, agent.(:late)))
IO.inspect(DynamicSupervisor.start_child(sup, {1, 2, 3, 4, 5, 6}))

{:ok, sup} = Supervisor.start_link(Given, {:ok, {%{}, [agent.(:old)]}})
IO.inspect(change.(sup, &put_elem(&1, tuple_size(&1) - 1, {:ok, {%{}, [agent.(:old), agent.(:new)]}})))
IO.inspect(for {id, pid, _, _} <- Supervisor.which_children(sup), do: {id, is_pid(pid)})
