# Vector clocks, counters and an observed-remove set that merge in any order.
defprotocol Mergeable do
  def merge(a, b)
  def value(crdt)
end

defmodule GCounter do
  defstruct counts: %{}
  def bump(counter, node, by \\ 1), do: update_in(counter, [Access.key!(:counts), Access.key(node, 0)], &(&1 + by))

  def compare(%{counts: a}, %{counts: b}) do
    signs = for node <- Map.keys(Map.merge(a, b)), (d = Map.get(a, node, 0) - Map.get(b, node, 0)) != 0, uniq: true, do: d > 0
    Map.get(%{[] => :eq, [true] => :gt, [false] => :lt}, signs, :concurrent)
  end

  defimpl Mergeable do
    def merge(a, b), do: %{a | counts: Map.merge(a.counts, b.counts, fn _, x, y -> max(x, y) end)}
    def value(%{counts: counts}), do: counts |> Map.values() |> Enum.sum()
  end
end

defmodule ORSet do
  defstruct added: MapSet.new(), removed: MapSet.new()
  def add(set, item, tag), do: %{set | added: MapSet.put(set.added, {item, tag})}
  def remove(set, item), do: %{set | removed: for({^item, _} = pair <- set.added, into: set.removed, do: pair)}

  defimpl Mergeable do
    def merge(a, b), do: Map.merge(a, b, fn :__struct__, name, _ -> name; _, x, y -> MapSet.union(x, y) end)
    def value(set), do: set.added |> MapSet.difference(set.removed) |> MapSet.new(&elem(&1, 0))
  end
end

a = GCounter.__struct__() |> GCounter.bump(:a) |> GCounter.bump(:a, 4)
b = GCounter.bump(struct!(GCounter), :b, 2)
both = Mergeable.merge(a, b)
IO.inspect({both, Mergeable.value(both), GCounter.compare(a, b), GCounter.compare(a, both), both == Mergeable.merge(b, a)})

shared = ORSet |> struct() |> ORSet.add(:milk, 1) |> ORSet.add(:eggs, 2)
[shared |> ORSet.remove(:milk) |> ORSet.remove(:eggs), ORSet.add(shared, :milk, 3)] |> Enum.reduce(&Mergeable.merge/2) |> IO.inspect() |> Mergeable.value() |> IO.inspect()
IO.inspect({Mergeable.__protocol__(:functions), Mergeable.impl_for([]), Protocol.assert_impl!(Mergeable, ORSet)})
