# Pins Enum's functions of position on lists, ranges, maps and streams, at and beyond each bound.
show = fn fun ->
  try do
    IO.inspect(fun.(), charlists: :as_lists, width: :infinity, limit: :infinity)
  rescue
    error in [FunctionClauseError, Protocol.UndefinedError] -> IO.inspect(error.__struct__)
    error -> IO.puts("#{inspect(error.__struct__)}: #{Exception.message(error)}")
  end
end

sources = [[1, 2, 3, 4, 5], 1..9//2, 5..1//-1, %{a: 1, b: 2}, MapSet.new([:x, :y, :z]), Stream.map(1..4, & &1), [], 1..0//1]
each = fn fun -> for source <- sources, do: show.(fn -> fun.(source) end) end
each.(fn e -> for i <- [-9, -2, 0, 1, 9], do: {Enum.at(e, i, :none), Enum.fetch(e, i)} end)
each.(fn e -> for n <- [-9, -2, 0, 1, 9], do: Enum.take(e, n) end)
each.(fn e -> for n <- [-9, -2, 0, 1, 9], do: Enum.drop(e, n) end)
each.(fn e -> for n <- [-9, -1, 0, 2, 9], do: Enum.split(e, n) end)
each.(fn e -> for start <- [-9, -2, 0, 1, 9], count <- [0, 2, 9], do: Enum.slice(e, start, count) end)
each.(fn e -> for range <- [0..1, 1..-1//1, -3..-2, -9..1, 2..1//1, 7..9, 1..-9//1, -2..9], do: Enum.slice(e, range) end)
show.(fn -> for e <- [[1, 2, 3, 4, 5], 1..5, Stream.map(1..4, & &1)], range <- [0..9//2, -4..-1//3, 1..-2//2], do: Enum.slice(e, range) end)
each.(fn e -> {Enum.reverse(e), Enum.reverse(e, 1..2), Enum.reverse_slice(e, 1, 2), Enum.reverse_slice(e, 2, 9)} end)
each.(fn e -> {Enum.count(e), Enum.empty?(e), Enum.count_until(e, 3), Enum.member?(e, 3), Enum.member?(e, {:a, 1}), Enum.member?(e, 3.0)} end)
each.(fn e -> for n <- [0, 1, 2], do: {Enum.take_every(e, n), Enum.drop_every(e, n), Enum.map_every(e, n, &{&1})} end)
each.(fn e -> Enum.fetch!(e, 3) end)
show.(fn -> for {from, to} <- [{0, 3}, {4, 0}, {1..2, 4}, {3..4, 1}, {-2..-1//1, 0}, {1, -1}, {-1, 2}, {2, 2}, {1..2, 1}, {3..9, 0}, {0, 9}, {9, 0}], do: Enum.slide([:a, :b, :c, :d, :e], from, to) end)
show.(fn -> Enum.slide(1..5, 1..3, 2) end)
show.(fn -> Enum.slide(1..5, 0..4//2, 1) end)
show.(fn -> Enum.slice([1, 2, 3], 2..0//-2) end)
show.(fn -> Enum.slice([1, 2, 3], 0, -1) end)
show.(fn -> Enum.at([1], 1.0) end)
show.(fn -> Enum.take([1], :two) end)
show.(fn -> Enum.take([1, 2 | 3], 2) end)
show.(fn -> Enum.take(:nope, 0) end)
show.(fn -> Enum.take_every([1], -1) end)
show.(fn -> Enum.at(1..100_000_000_000_000_000_000//7, -2) end)
show.(fn -> Enum.take(100_000_000_000_000_000_000..1//-1, 2) end)
