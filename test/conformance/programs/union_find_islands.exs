# Union-find with path compression, counting islands as land is added.
defmodule Forest do
  def find(parents, x) do
    case parents do
      %{^x => ^x} -> {x, parents}
      %{^x => up} -> with {root, parents} <- find(parents, up), do: {root, %{parents | x => root}}
    end
  end

  def union(parents, a, b) do
    {[a, b], parents} = Enum.map_reduce([a, b], parents, &find(&2, &1))
    Map.replace(parents, max(a, b), min(a, b))
  end

  def groups(parents), do: parents |> Map.keys() |> Enum.sort() |> Enum.group_by(&elem(find(parents, &1), 0))
end

land = for {row, y} <- Enum.with_index(~w(##..# #...# ..#.. #.###)), {?#, x} <- row |> String.to_charlist() |> Enum.with_index(), do: {y, x}

{counts, parents} =
  Enum.flat_map_reduce(land, %{}, fn {y, x} = cell, parents ->
    parents =
      for near <- [{y - 1, x}, {y, x - 1}], Map.has_key?(parents, near), reduce: Map.put(parents, cell, cell) do
        acc -> Forest.union(acc, cell, near)
      end

    {[Enum.count(parents, &match?({same, same}, &1))], parents}
  end)

IO.inspect(counts)
IO.inspect(Forest.groups(parents))
