# Option errors, the order of keys, a partition's crash, and dispatch over several partitions.
for options <- [[], [keys: :unique], [keys: :unique, name: "a"], [keys: :unique, name: A, partitions: 0], [keys: :unique, name: A, listeners: [1]]] do
  try do
    Registry.start_link(options)
  rescue
    error in ArgumentError -> IO.puts(error.message)
  end
end

for kind <- [:unique, :duplicate], partitions <- [1, 4] do
  {:ok, registry} = Registry.start_link(keys: kind, name: Shelf, partitions: partitions)
  for {key, value} <- [b: 1, c: 2, a: 3, b: 4], do: Registry.register(Shelf, key, value)
  Registry.register(Shelf, :_, 5)
  Registry.unregister_match(Shelf, :c, :"$1", [{:>, :"$1", 1}])
  IO.inspect({Registry.keys(Shelf, self()), Registry.values(Shelf, :b, self()), Registry.count(Shelf)})
  IO.inspect({Enum.map(Registry.match(Shelf, :b, :_), &elem(&1, 1)), length(Supervisor.which_children(registry))})

  me = self()
  Registry.dispatch(Shelf, :a, fn entries -> send(me, {length(entries), self() == me}) end, parallel: true)
  receive do: ({_count, _inline} = seen -> IO.inspect(seen, label: "parallel"))
  for key <- [:a, :b, :_], do: Registry.unregister(Shelf, key)
  Supervisor.stop(registry)
end

Process.flag(:trap_exit, true)
{:ok, _} = Registry.start_link(keys: :unique, name: :plain, meta: [kept: true])
{:ok, partition} = Registry.register(:plain, :key, 1)
IO.inspect(Process.info(partition, :registered_name))
Process.exit(partition, :kill)
receive do: ({:EXIT, ^partition, reason} -> IO.inspect(reason))
Process.sleep(50)
IO.inspect({Registry.lookup(:plain, :key), Registry.keys(:plain, self()), Registry.meta(:plain, :kept)})
