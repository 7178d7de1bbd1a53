# An observed-remove set and vector clocks, with merges checked in every order.
defmodule Replica do
  defstruct [:id, clock: %{}, live: MapSet.new(), dead: MapSet.new()]

  def add(%{id: id} = r, item) do
    {tick, r} = get_and_update_in(r.clock[id], &{(&1 || 0) + 1, (&1 || 0) + 1})
    update_in(r.live, &MapSet.put(&1, {item, id, tick}))
  end

  def remove(r, item), do: %{r | dead: r.live |> MapSet.filter(&(elem(&1, 0) == item)) |> MapSet.union(r.dead)}
  def value(r), do: for({item, _, _} <- MapSet.difference(r.live, r.dead), uniq: true, do: item)

  def merge(a, b) do
    struct!(a, clock: Map.merge(a.clock, b.clock, fn _, x, y -> max(x, y) end), live: MapSet.union(a.live, b.live), dead: MapSet.union(a.dead, b.dead))
  end

  def compare(a, b) do
    case {covers?(a, b), covers?(b, a)} do
      {true, true} -> :eq
      {true, _} -> :gt
      _ -> :lt
    end
  end

  defp covers?(a, b), do: Enum.all?(b.clock, fn {id, n} -> Map.get(a.clock, id, 0) >= n end)
end

[a, b, c] = for id <- ~w(a b c), do: struct(Replica, id: id)
a = a |> Replica.add("tin") |> Replica.add("lead")
b = b |> Replica.merge(a) |> Replica.remove("tin") |> Replica.add("zinc")
c = c |> Replica.merge(b) |> Replica.add("tin") |> Replica.remove("lead")
for(x <- [a, b, c], y <- [a, b, c] -- [x], z <- [a, b, c] -- [x, y], uniq: true, do: [x, y, z] |> Enum.reduce(&Replica.merge/2) |> Replica.value()) |> IO.inspect()
IO.inspect([b, c, a] |> Enum.sort({:desc, Replica}) |> Enum.map(& &1.id))
IO.inspect(Enum.min([b, c, a], Replica))
