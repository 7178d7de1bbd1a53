# Lock-free tallies with :counters and :atomics, and settings in :persistent_term.
:persistent_term.put({:tally, :buckets}, 4)
histogram = :counters.new(:persistent_term.get({:tally, :buckets}), [:write_concurrency])
highest = :atomics.new(1, signed: false)

raise_to = fn again, n ->
  seen = :atomics.get(highest, 1)
  if n > seen and :atomics.compare_exchange(highest, 1, seen, n) != :ok, do: again.(again, n)
end

steps = fn n ->
  n |> Stream.iterate(&if(rem(&1, 2) == 0, do: div(&1, 2), else: 3 * &1 + 1)) |> Enum.find_index(&(&1 == 1))
end

1..300
|> Stream.chunk_every(25)
|> Task.async_stream(fn chunk ->
  for count <- Enum.map(chunk, steps) do
    :counters.add(histogram, min(div(count, 30) + 1, 4), 1)
    raise_to.(raise_to, count)
  end
end, ordered: false)
|> Stream.run()

IO.inspect(Enum.map(1..:counters.info(histogram).size, &:counters.get(histogram, &1)), charlists: :as_lists)
IO.inspect(:atomics.exchange(highest, 1, 0))
IO.inspect(:atomics.sub_get(highest, 1, 1))
IO.inspect({:persistent_term.erase({:tally, :buckets}), :persistent_term.get({:tally, :buckets}, :gone)})
