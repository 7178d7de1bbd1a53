# Breadth-first search over jugs, as an unfolded stream of frontiers.
defmodule Jugs do
  def solve(sizes, goal) do
    start = Enum.map(sizes, fn _ -> 0 end)

    {[[start]], MapSet.new([start])}
    |> Stream.unfold(fn
      {[], _} ->
        nil

      {paths, seen} ->
        next = for [now | _] = path <- paths, state <- moves(now, sizes), state not in seen, do: [state | path]
        next = Enum.uniq_by(next, &hd/1)
        {paths, {next, Enum.into(next, seen, &hd/1)}}
    end)
    |> Stream.concat()
    |> Enum.find_value(:impossible, &(goal in hd(&1) && Enum.reverse(Enum.map(&1, fn s -> List.to_tuple(s) end))))
  end

  defp moves(now, sizes) do
    jugs = Enum.zip([0..9, now, sizes])
    poured = for {i, a, _} <- jugs, {j, b, size} <- jugs, i != j, n = min(a, size - b), do: now |> List.update_at(i, &(&1 - n)) |> List.update_at(j, &(&1 + n))
    for({i, _, size} <- jugs, level <- [0, size], do: List.replace_at(now, i, level)) ++ poured
  end
end

for {sizes, goal} <- [{[3, 5], 4}, {[2, 6], 3}, {[7, 11, 13], 1}], do: IO.inspect(Jugs.solve(sizes, goal))
