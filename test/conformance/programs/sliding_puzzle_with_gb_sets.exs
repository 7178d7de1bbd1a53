# A* on the eight puzzle, with :gb_sets as the priority queue and boards as binaries.
defmodule Slide do
  @goal <<1, 2, 3, 4, 5, 6, 7, 8, 0>>
  @moves [up: -3, down: 3, left: -1, right: 1]

  def solve(board), do: search(:gb_sets.singleton({0, 0, board, []}), MapSet.new())

  defp search(open, seen) do
    case :gb_sets.take_smallest(open) do
      {{_, _, @goal, path}, _} ->
        {Enum.reverse(path), MapSet.size(seen)}

      {{_, cost, board, path}, open} ->
        for({move, next} <- neighbours(board), next not in seen, do: {cost + 1 + distance(next), cost + 1, next, [move | path]})
        |> Enum.reduce(open, &:gb_sets.add/2)
        |> search(MapSet.put(seen, board))
    end
  end

  defp neighbours(board) do
    {gap, 1} = :binary.match(board, <<0>>)

    for {move, delta} <- @moves, (to = gap + delta) in 0..8, abs(delta) == 3 or div(to, 3) == div(gap, 3) do
      tile = :binary.at(board, to)
      {move, for(<<t <- board>>, into: "", do: <<(t == 0 && tile) || (t != tile && t) || 0>>)}
    end
  end

  defp distance(board) do
    Enum.sum(for {t, i} <- Enum.with_index(:binary.bin_to_list(board)), t > 0, do: abs(div(t - 1, 3) - div(i, 3)) + abs(rem(t - 1, 3) - rem(i, 3)))
  end
end

IO.inspect(Slide.solve(<<1, 2, 3, 0, 4, 6, 7, 5, 8>>))
IO.inspect(Slide.solve(<<8, 1, 3, 4, 0, 2, 7, 6, 5>>))
