# :global names and :pg groups follow the connection; a name that both sides gave away is settled when they meet again.
{:ok, _} = Node.start(:"home@127.0.0.1", :longnames)

start = fn name, options ->
  {:ok, peer, node} = :peer.start(Map.merge(%{name: name, host: ~c"127.0.0.1", longnames: true}, options))
  :ok = :erpc.call(node, :code, :add_paths, [:code.get_path()])
  {peer, node}
end

next = fn ->
  receive do
    message -> message
  after
    2000 -> :nothing
  end
end

{peer, node} = start.(:other, %{connection: :standard_io})
there = fn module, name, args -> :peer.call(peer, module, name, args) end
settle = fn -> Process.sleep(400) && :global.sync() end
members = fn -> :pg.get_members(:crew) |> Enum.map(&node/1) |> Enum.sort() end

{:ok, _} = :pg.start(:pg)
{:ok, _} = there.(:pg, :start, [:pg])
theirs = there.(:erlang, :spawn, [:timer, :sleep, [:infinity]])
ours = spawn(:timer, :sleep, [:infinity])
settle.()

IO.inspect(there.(:global, :register_name, [:leader, theirs]))
IO.inspect({:global.whereis_name(:leader) == theirs, :global.register_name(:leader, ours)})
:ok = :pg.join(:crew, ours)
:ok = there.(:pg, :join, [:crew, theirs])
settle.()
IO.inspect({members.(), :pg.get_local_members(:crew) == [ours]})
{ref, _} = :pg.monitor(:crew)

Node.disconnect(node)
IO.inspect(next.() == {ref, :leave, :crew, [theirs]}, label: "told of the leaver")
Process.sleep(400)
IO.inspect({Node.list(), :global.whereis_name(:leader), members.()}, label: "apart")
IO.inspect({:global.register_name(:leader, ours), there.(:global, :whereis_name, [:leader]) == theirs})

Node.connect(node)
settle.()
IO.inspect({:global.whereis_name(:leader) == ours, there.(:global, :whereis_name, [:leader]) == ours}, label: "together")
IO.inspect({there.(:erlang, :is_process_alive, [theirs]), members.()}, label: "the loser")

IO.inspect(:global.set_lock({:door, :me}))
IO.inspect(there.(:global, :set_lock, [{:door, :you}, [node(), node], 0]))
:global.del_lock({:door, :me})
IO.inspect(:global.trans({:door, :you}, fn -> :inside end))
:peer.stop(peer)
