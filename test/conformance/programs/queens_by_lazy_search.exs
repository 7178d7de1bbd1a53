# The first few solutions of an endless-looking search.
defmodule Queens do
  def place(n), do: Enum.reduce(1..n, [[]], fn _, boards -> Stream.flat_map(boards, &extend(&1, n)) end)
  defp extend(board, n), do: for(c <- 1..n, safe?(c, board), do: [c | board])
  defp safe?(c, board), do: board |> Enum.with_index(1) |> Enum.all?(fn {q, d} -> c not in [q, q + d, q - d] end)
end

IO.inspect(Queens.place(8) |> Enum.take(3) |> Enum.map(&List.to_tuple/1))
IO.inspect(Map.new(4..7, &{&1, Enum.count(Queens.place(&1))}))
