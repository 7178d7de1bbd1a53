# :persistent_term outlives whoever put it; :counters and :atomics are shared, and wrap at 64 bits.
Task.await(Task.async(fn -> :persistent_term.put({:config, 1}, nil) end))
IO.inspect({:persistent_term.get({:config, 1}, :none), :persistent_term.get({:config, 1.0}, :none)})
IO.inspect({:persistent_term.erase({:config, 1}), :persistent_term.erase({:config, 1})})

counters = :counters.new(2, [:write_concurrency])
1..20 |> Task.async_stream(&:counters.add(counters, 1, &1)) |> Stream.run()
IO.inspect({:counters.sub(counters, 2, 5), :counters.get(counters, 1), :counters.get(counters, 2)})

atomics = :atomics.new(1, signed: false)
IO.inspect({:atomics.sub_get(atomics, 1, 1), :atomics.add_get(atomics, 1, 3), :atomics.exchange(atomics, 1, 7)})
IO.inspect({:atomics.compare_exchange(atomics, 1, 6, 0), :atomics.compare_exchange(atomics, 1, 7, 0)})

for fun <- [fn -> :persistent_term.get(:no) end, fn -> :counters.get(counters, 3) end, fn -> :atomics.put(atomics, 1, -1) end] do
  try do
    fun.()
  rescue
    error in ArgumentError -> IO.write(error.message)
  end
end
