# Counts connected components with path compression in a map.
defmodule Forest do
  def find(parents, x) do
    case Map.get(parents, x, x) do
      ^x -> {x, parents}
      up -> with {root, parents} <- find(parents, up), do: {root, Map.put(parents, x, root)}
    end
  end

  def union(parents, {a, b}) do
    {ra, parents} = find(parents, a)
    {rb, parents} = find(parents, b)
    if ra == rb, do: parents, else: Map.put(parents, max(ra, rb), min(ra, rb))
  end
end

parents = Enum.reduce([{1, 2}, {3, 4}, {2, 4}, {7, 8}, {9, 7}], %{}, &Forest.union(&2, &1))
1..10 |> Enum.group_by(&elem(Forest.find(parents, &1), 0)) |> IO.inspect(charlists: :as_lists)
