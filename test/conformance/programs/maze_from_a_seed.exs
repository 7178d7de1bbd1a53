# A maze carved by a seeded walk, with the visited cells in an ETS table.
defmodule Maze do
  def carve(table, {x, y} = cell) do
    :ets.insert(table, {cell})

    for {dx, dy} <- Enum.sort_by([{2, 0}, {-2, 0}, {0, 2}, {0, -2}], fn _ -> :rand.uniform(1000) end),
        next = {x + dx, y + dy},
        (x + dx) in 1..19//2 and (y + dy) in 1..7//2,
        not :ets.member(table, next) do
      :ets.insert(table, {{x + div(dx, 2), y + div(dy, 2)}})
      carve(table, next)
    end
  end
end

:rand.seed(:exsss, 2024)
table = :ets.new(nil, [])
Maze.carve(table, {1, 1})

for y <- 0..8 do
  IO.puts(for x <- 0..20, do: if(:ets.member(table, {x, y}), do: ?\s, else: ?#))
end

IO.inspect(:ets.info(table)[:size])
saved = :rand.export_seed()
IO.inspect(:rand.uniform(1_000_000) == (:rand.seed(saved) && :rand.uniform(1_000_000)))
