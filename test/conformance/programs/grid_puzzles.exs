# Puzzle idioms: a grid in a map, shortest paths over :gb_sets, cycle detection, memoising and bit packets.
grid =
  for {line, y} <- ~w(1163751 1381373 2136511 3694931 7463417) |> Enum.with_index(),
      {c, x} <- line |> to_charlist |> Enum.with_index(),
      into: %{},
      do: {{x, y}, c - ?0}

around = fn {x, y} -> for {dx, dy} <- [{0, 1}, {1, 0}, {0, -1}, {-1, 0}], p = {x + dx, y + dy}, is_map_key(grid, p), do: p end
goal = grid |> Map.keys() |> Enum.max()

{:gb_sets.singleton({0, {0, 0}}), MapSet.new()}
|> Stream.unfold(fn {open, seen} ->
  unless :gb_sets.is_empty(open) do
    {{cost, at} = best, open} = :gb_sets.take_smallest(open)
    next = for p <- around.(at), at not in seen, reduce: open, do: (acc -> :gb_sets.add({cost + grid[p], p}, acc))
    {best, {next, MapSet.put(seen, at)}}
  end
end)
|> Enum.find_value(fn {cost, at} -> at == goal && cost end)
|> IO.inspect(label: "risk")

grid
|> Enum.filter(fn {p, h} -> Enum.all?(around.(p), &(grid[&1] > h)) end)
|> Enum.sort_by(fn {{x, y}, h} -> {-h, y, x} end)
|> IO.inspect(label: "low points", width: 40)

Stream.iterate(7, &rem(&1 * &1 + 1, 255))
|> Stream.with_index()
|> Enum.reduce_while(%{}, fn {v, i}, seen -> if j = seen[v], do: {:halt, {j, i - j}}, else: {:cont, put_in(seen[v], i)} end)
|> IO.inspect(label: "cycle")

defmodule Stones do
  def count(_, 0, memo), do: {1, memo}
  def count(n, k, memo) when is_map_key(memo, {n, k}), do: {memo[{n, k}], memo}

  def count(n, k, memo) do
    {counts, memo} = n |> blink() |> Enum.map_reduce(memo, &count(&1, k - 1, &2))
    {Enum.sum(counts), Map.put(memo, {n, k}, Enum.sum(counts))}
  end

  defp blink(0), do: [1]

  defp blink(n) do
    digits = Integer.digits(n)
    size = length(digits)
    if rem(size, 2) == 0, do: digits |> Enum.chunk_every(div(size, 2)) |> Enum.map(&Integer.undigits/1), else: [n * 2024]
  end
end

Stones.count(125, 60, %{}) |> elem(0) |> IO.inspect(label: "stones")

defmodule Packet do
  def read(<<v::3, 4::3, rest::bits>>), do: literal(rest, <<>>, v)
  def read(<<_::3, op::3, 1::1, n::11, rest::bits>>), do: with({args, rest} <- Enum.map_reduce(1..n, rest, fn _, r -> read(r) end), do: {{op, args}, rest})
  defp literal(<<1::1, part::bits-4, rest::bits>>, acc, v), do: literal(rest, <<acc::bits, part::bits>>, v)

  defp literal(<<0::1, part::4, rest::bits>>, acc, _) do
    size = bit_size(acc) + 4
    <<n::size(size)>> = <<acc::bits, part::4>>
    {n, rest}
  end
end

for hex <- ~w(D2FE28 EE00D40C823060), do: hex |> Base.decode16!() |> Packet.read() |> IO.inspect()

["abc", "def"] |> Enum.map(&String.graphemes/1) |> Enum.zip_with(& &1) |> Enum.map_join("\n", &Enum.reverse/1) |> IO.puts()
graph = :digraph.new()
for {a, b} <- [c: :a, a: :b, b: :d], do: :digraph.add_edge(graph, :digraph.add_vertex(graph, a), :digraph.add_vertex(graph, b))
IO.inspect({:digraph_utils.topsort(graph), :digraph.get_short_path(graph, :c, :d)})
IO.inspect(:array.new(3, default: 0) |> then(&:array.set(1, :x, &1)) |> :array.to_list())
