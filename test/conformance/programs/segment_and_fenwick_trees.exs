# Range queries on a tuple-backed Fenwick tree and a persistent segment tree, and binary search.
defmodule Fenwick do
  import Bitwise
  def new(values), do: values |> Enum.with_index(1) |> Enum.reduce(Tuple.duplicate(0, length(values)), fn {v, i}, t -> add(t, i, v) end)
  def add(tree, i, _) when i > tuple_size(tree), do: tree
  def add(tree, i, v), do: tree |> put_elem(i - 1, elem(tree, i - 1) + v) |> add(i + (i &&& -i), v)
  def prefix(_, 0), do: 0
  def prefix(tree, i), do: elem(tree, i - 1) + prefix(tree, i &&& i - 1)
end

defmodule Segments do
  def new([value], from, _), do: %{span: from..from, value: value}

  def new(values, from, fun) do
    [left, right] = Enum.chunk_every(values, ceil(length(values) / 2))
    children = [new(left, from, fun), new(right, from + length(left), fun)]
    %{span: from..(from + length(values) - 1), value: apply(fun, Enum.map(children, & &1.value)), children: children}
  end

  def query(%{span: %{first: a, last: b}, value: value}, %Range{first: from, last: to}, _) when from <= a and b <= to, do: value

  def query(%{children: children}, range, fun) do
    for(child <- children, !Range.disjoint?(child.span, range), do: query(child, range, fun)) |> Enum.reduce(fun)
  end
end

search = fn
  _, _, %{first: low, last: high} when low > high -> {:insert_at, low}
  again, test, low..high//1 ->
    middle = div(low + high, 2)
    if test.(middle), do: again.(again, test, low..(middle - 1)//1), else: again.(again, test, (middle + 1)..high//1)
end

values = [50, -3, 14, 700, 0, 21, 8]
tree = Fenwick.new(values)
IO.inspect({tree, Enum.map(0..7, &Fenwick.prefix(tree, &1)) == [0 | Enum.scan(values, &+/2)]})
IO.inspect(Segments.new(Enum.take(values, 3), 0, &min/2) |> Map.fetch!(:children) |> Enum.map(&{&1.span, &1.value}))
IO.inspect(for fun <- [&min/2, &Kernel.max/2, &Integer.gcd/2], do: values |> Segments.new(0, fun) |> Segments.query(2..5, fun))
IO.inspect(search.(search, &(&1 ** 3 >= 10 ** 40), 0..(10 ** 20)))
