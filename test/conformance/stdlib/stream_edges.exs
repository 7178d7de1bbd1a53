# Pins each stream function at its edges, and streams of many stages.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

all = &Enum.to_list/1
show.(fn -> for n <- [-9, -2, 0, 2, 9], do: {all.(Stream.take(1..4, n)), all.(Stream.drop(1..4, n))} end)
show.(fn -> for n <- [0, 1, 2], do: {all.(Stream.take_every(1..4, n)), all.(Stream.drop_every(1..4, n)), all.(Stream.map_every(1..4, n, &(-&1)))} end)
show.(fn -> {all.(Stream.chunk_every(1..5, 3, 2)), all.(Stream.chunk_every(1..5, 2, 3, [0])), all.(Stream.chunk_by([], & &1))} end)
show.(fn -> {all.(Stream.drop_while([1, 2, 1], &(&1 < 2))), all.(Stream.reject(1..3, &(&1 == 2))), all.(Stream.with_index([:a], 5))} end)
show.(fn -> {all.(Stream.duplicate(:a, 2)), all.(Stream.concat([1..2, [], [3]])),  all.(Stream.zip_with([1..2, 3..4], &Enum.sum/1))} end)
show.(fn -> {all.(Stream.timer(1)), Enum.take(Stream.interval(1), 3), all.(Stream.scan(1..3, 1, &*/2))} end)
show.(fn -> {is_function(Stream.cycle([1]), 2), is_struct(Stream.map([], & &1), Stream), Stream.map(1..2, & &1).enum} end)
show.(fn -> Stream.map(1..2, & &1) |> Stream.filter(& &1) |> inspect() |> String.replace(~r/<[\d.]+/, "<") end)
show.(fn -> Stream.unfold(1, & &1) |> inspect() |> String.replace(~r/<[\d.]+.*in/, "<") end)
show.(fn -> Stream.cycle([]) end)
show.(fn -> Enum.take(Stream.cycle(1..0//1), 1) end)
show.(fn -> all.(Stream.unfold(1, & &1)) end)
show.(fn -> all.(Stream.resource(fn -> 1 end, & &1, & &1)) end)
show.(fn -> all.(Stream.transform([1], 0, fn n, _ -> n end)) end)
show.(fn -> all.(Stream.map(:nope, & &1)) end)
show.(fn -> Stream.map([1], :nope) end)
show.(fn -> all.(Stream.transform(1..5, 0, &if(&1 > 2, do: {:halt, &2}, else: {1..&1, &2}))) end)
show.(fn -> 1..3000 |> Enum.reduce(Stream.iterate(0, &(&1 + 1)), fn _, stream -> Stream.map(stream, &(&1 + 1)) end) |> Enum.take(2) end)
show.(fn -> 1..1500 |> Enum.reduce([], &Stream.concat(&2, [&1])) |> Enum.sum() end)
show.(fn -> 1..100_000 |> Stream.drop(99_998) |> all.() end)
