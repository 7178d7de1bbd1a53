# What :rpc returns and :erpc raises for each way that a remote function can end; each node has its own names and tables.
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

{peer, node} = start.(:far, %{})
IO.inspect({node(), node, Node.list(), Node.alive?(), Node.ping(node), Node.ping(:"nobody@127.0.0.1")})

erpc = fn arguments ->
  try do
    apply(:erpc, :call, arguments)
  catch
    :error, {:exception, reason, [_ | _]} -> {:error, {:exception, reason, :stack}}
    kind, reason -> {kind, reason}
  end
end

for arguments <- [
      [node, :erlang, :node, []],
      [node, :erlang, :throw, [:ball]],
      [node, :erlang, :exit, [:bye]],
      [node, :erlang, :abs, [:one]],
      [node, :timer, :sleep, [1000], 20],
      [:"nobody@127.0.0.1", :erlang, :node, []]
    ] do
  rpc = with {:badrpc, {:EXIT, {reason, [_ | _]}}} <- apply(:rpc, :call, arguments), do: {:badrpc, reason, :stack}
  IO.puts("#{inspect(rpc)} | #{inspect(erpc.(arguments))}")
end

IO.inspect(erpc.([node, "not a module", :f, []]))
IO.inspect(:rpc.multicall([node, :"nobody@127.0.0.1", node()], :erlang, :node, []))
IO.inspect(:rpc.multicall(:erlang, :node, [], 1000))
IO.inspect(:erpc.multicall([node, :"nobody@127.0.0.1"], :erlang, :node, []))
IO.inspect(node |> :erpc.send_request(:erlang, :abs, [-3]) |> :erpc.receive_response())
IO.inspect(node |> :rpc.async_call(:erlang, :abs, [-4]) |> :rpc.yield())
IO.inspect({:rpc.cast(node, :erlang, :send, [self(), :hello]), next.()})

Process.register(self(), :boss)
:ets.new(:stock, [:named_table, :public])
:persistent_term.put(:colour, :red)
Application.put_env(:shop, :open, true)
IO.inspect(:erpc.call(node, Process, :whereis, [:boss]), label: "name")
IO.inspect(:erpc.call(node, :ets, :whereis, [:stock]), label: "table")
IO.inspect(:erpc.call(node, :persistent_term, :get, [:colour, :none]), label: "term")
IO.inspect(:erpc.call(node, :application, :get_env, [:shop, :open]), label: "setting")
:erpc.call(node, :erlang, :send, [{:boss, node()}, :by_name])
IO.inspect(next.())

{:ok, agent} = :erpc.call(node, Agent, :start, [Map, :new, [], [name: :notes]])
IO.inspect({node(agent), Agent.get({:notes, node}, Kernel, :map_size, []), node(:erpc.call(node, :erlang, :make_ref, []))})

for ask <- [&Process.alive?/1, &Process.info/1, &Process.register(&1, :x), &Process.send_after(&1, :x, 1)] do
  try do
    ask.(agent)
  rescue
    ArgumentError -> IO.puts("only for a local pid")
  end
end

:peer.stop(peer)
IO.inspect({Node.list(), :rpc.call(node, :erlang, :node, [])})
IO.inspect({Node.stop(), node(), Node.stop(), Node.connect(node)})
