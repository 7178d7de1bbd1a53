# Pairs by rotation and ranks by several keys.
teams = ~w(Owls Ants Bees Cats)a
[fixed | ring] = teams

games = for r <- 0..2, order = [fixed | Enum.slide(ring, 0, r)], {a, b} <- Enum.take(Enum.zip(order, Enum.reverse(order)), 2), do: {a, b, rem(r + byte_size("#{a}#{b}") + :binary.first("#{b}"), 3)}

games
|> Enum.flat_map(fn {a, b, 0} -> [{a, 1}, {b, 1}]; {a, b, 1} -> [{a, 3}, {b, 0}]; {a, b, 2} -> [{a, 0}, {b, 3}] end)
|> Enum.group_by(&elem(&1, 0), &elem(&1, 1))
|> Enum.sort_by(fn {team, points} -> {-Enum.sum(points), team} end)
|> Enum.each(fn {team, points} -> :io.format("~-6s|~3w |~w~n", [team, Enum.sum(points), points]) end)
