# Links, monitors, node monitors and calls across a connection that is lost; a peer halts when it is disconnected.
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

Process.flag(:trap_exit, true)
:net_kernel.monitor_nodes(true)
{peer, node} = start.(:far, %{})
IO.inspect(next.())

sleeper = Node.spawn_link(node, :timer, :sleep, [:infinity])
Process.monitor(sleeper)
Node.monitor(node, true)

plain = fn
  {:DOWN, _ref, :process, who, reason} -> {:DOWN, if(is_pid(who), do: node(who), else: who), reason}
  {:EXIT, pid, reason} -> {:EXIT, node(pid), reason}
  other -> other
end

Process.monitor({:unregistered, node})
IO.inspect(plain.(next.()))
gone = :erpc.call(node, :erlang, :self, [])
Process.link(gone)
IO.inspect(plain.(next.()))

IO.inspect(Node.disconnect(node), label: "disconnect")
IO.inspect(Enum.sort(for _ <- 1..4, do: plain.(next.())))
ref = Process.monitor(peer)
receive do: ({:DOWN, ^ref, _, _, _} -> IO.puts("the control process ended"))
Process.sleep(1500)
IO.inspect({Node.ping(node), Node.disconnect(node)})

Process.monitor(sleeper)
IO.inspect(plain.(next.()), label: "monitor")
Process.link(sleeper)
IO.inspect(plain.(next.()), label: "link")
Node.monitor(node, true)
IO.inspect(next.(), label: "node monitor")
Node.spawn_link(node, :erlang, :self, [])
IO.inspect(plain.(next.()), label: "spawn")
IO.inspect(send({:anyone, node}, :lost))

for server <- [sleeper, {:anyone, node}] do
  try do
    GenServer.call(server, :hello)
  catch
    :exit, {reason, _call} -> IO.inspect(reason, label: "call")
  end
end

{_peer, node} = start.(:brief, %{})
next.()
IO.inspect(:rpc.call(node, :erlang, :halt, []), label: "halt")
IO.inspect({next.(), node()})
