# Pins HashDict, HashSet, Dict and Set, as older books use them.
dict = Enum.into([a: 1, b: 2], HashDict.new())
dict = dict |> HashDict.put(:c, 3) |> Dict.update(:a, 0, &(&1 + 10)) |> HashDict.delete(:b)
IO.inspect({Enum.sort(dict), HashDict.size(dict), Enum.count(dict), Dict.get(dict, :z, :none), {:c, 3} in dict})
{value, rest} = HashDict.pop(dict, :a)
IO.inspect({value, rest, Dict.equal?(rest, c: 3), Dict.merge(rest, c: 4), Dict.split(rest, [:c])})
IO.inspect({Dict.put([a: 1], :b, 2), Dict.merge(%{a: 1}, [a: 2], fn _, x, y -> x + y end), Dict.size(a: 1), Dict.keys(%{k: 1})})

set = for n <- [1, 2, 2, 3], into: HashSet.new(), do: n
odd = Enum.into([1, 3, 5], HashSet.new())
IO.inspect({HashSet.size(set), Set.member?(set, 2), Set.difference(set, odd), Enum.sort(Set.union(set, odd))})
IO.inspect({Set.subset?(HashSet.new(), set), HashSet.equal?(set, odd), Set.put(MapSet.new(), 1)})
