# Joins, pivots and window functions over lists of maps.
people = [%{id: 1, name: "Ada", team: :red}, %{id: 2, name: "Bo", team: :blue}, %{id: 3, name: "Cy", team: :red}]
loads = for {id, day, tons} <- [{1, 1, 4}, {2, 1, 6}, {1, 2, 5}, {1, 2, 1}, {9, 3, 2}, {2, 3, 6}], do: %{by: id, day: day, tons: tons}

joined = for %{id: id} = p <- people, %{by: ^id} = l <- loads, do: p |> Map.merge(l) |> Map.drop([:id, :by])
days = loads |> Enum.uniq_by(& &1.day) |> Enum.map(& &1.day)

for {name, rows} <- Enum.group_by(joined, & &1.name) do
  cells = Enum.reduce(rows, Map.from_keys(days, 0), &Map.replace_lazy(&2, &1.day, fn t -> t + &1.tons end))
  IO.inspect({name, cells, cells |> Map.values() |> Enum.scan(&+/2)}, charlists: :as_lists)
end

{known, orphans} = Enum.split_with(loads, fn l -> Enum.find_value(people, &(&1.id == l.by)) end)
IO.inspect({length(known), Enum.map(orphans, & &1.by)}, charlists: :as_lists)
IO.inspect(joined |> Enum.frequencies_by(& &1.team) |> Enum.sort())

joined
|> Enum.sort_by(&{-&1.tons, &1.day})
|> Enum.chunk_by(& &1.tons)
|> Enum.flat_map_reduce(1, fn ties, rank -> {Enum.map(ties, &{rank, &1.name, &1.tons}), rank + length(ties)} end)
|> IO.inspect()

IO.inspect(people |> get_in([Access.filter(&(&1.team == :red)), :name]))
IO.inspect(Enum.count_until(loads, &(&1.tons > 1), 3))
