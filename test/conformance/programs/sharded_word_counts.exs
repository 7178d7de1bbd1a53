# Word counts sharded over a PartitionSupervisor of Agents.
children = [
  {PartitionSupervisor, child_spec: Agent.child_spec(fn -> %{} end), name: Shards, partitions: 3},
  {PartitionSupervisor, child_spec: Task.Supervisor, name: Hands, partitions: 2}
]

{:ok, _} = Supervisor.start_link(children, strategy: :one_for_one)
shard = &{:via, PartitionSupervisor, {Shards, &1}}

["the cart and the pony", "a pony and a lamp", "the lamp"]
|> Enum.with_index(fn line, i ->
  Task.Supervisor.async({:via, PartitionSupervisor, {Hands, i}}, fn ->
    for word <- String.split(line), do: Agent.update(shard.(word), Map, :update, [word, 1, &(&1 + 1)])
  end)
end)
|> Task.await_many()

for {id, pid, :worker, _} <- Enum.sort(PartitionSupervisor.which_children(Shards)) do
  IO.inspect({id, Agent.get(pid, &Function.identity/1)})
end

IO.inspect(PartitionSupervisor.partitions(Shards))
IO.inspect(Enum.sort(PartitionSupervisor.count_children(Hands)))
IO.inspect(Supervisor.terminate_child(Shards, 0))
IO.inspect(Supervisor.restart_child(Shards, 0) |> elem(0))
IO.inspect(Agent.get(shard.(0), &map_size/1))
