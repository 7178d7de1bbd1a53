# Hashing with :erlang.phash2, term_to_binary and digests: a Bloom filter, a ring and a chain of blocks.
defmodule Bloom do
  import Bitwise, only: [bor: 2, band: 2, bsl: 2]
  def add(filter, item), do: bor(filter, mask(item))
  def member?(filter, item), do: band(filter, mask(item)) == mask(item)
  defp mask(item), do: Enum.reduce(1..3, 0, &bor(&2, bsl(1, :erlang.phash2({&1, item}, 96))))
end

defmodule Ring do
  def new(nodes), do: Enum.sort(for node <- nodes, replica <- 1..8, do: {point("#{node}:#{replica}"), node})
  def owner(ring, key), do: ring |> Enum.find(hd(ring), &(elem(&1, 0) >= point(key))) |> elem(1)

  defp point(key) do
    <<n::unsigned-64, _::binary>> = :crypto.hash(:sha, key)
    n
  end
end

defmodule Chain do
  def mine(data, previous) do
    Stream.iterate(0, &(&1 + 1))
    |> Stream.map(&{&1, :erlang.md5([previous, data, Integer.to_string(&1)])})
    |> Enum.find(&match?({_, <<0::10, _::bits>>}, &1))
  end
end

filter = Enum.reduce(~w(ant bee cat), 0, &Bloom.add(&2, &1))
IO.puts(filter |> Integer.to_string(2) |> String.pad_leading(96, "0"))
IO.inspect(Enum.filter(~w(ant dog cat eel), &Bloom.member?(filter, &1)))

keys = Enum.map(1..200, &"user#{&1}")
[before, later] = for nodes <- [~w(a b c)a, ~w(a b c d)a], do: Enum.map(keys, &Ring.owner(Ring.new(nodes), &1))
IO.inspect({Enum.frequencies(later), Enum.zip(before, later) |> Enum.count(fn {x, y} -> x != y end)})

~w(genesis pay) |> Enum.scan({0, ""}, &Chain.mine(&1, elem(&2, 1))) |> Enum.each(fn {n, hash} -> IO.puts("#{n} #{Base.encode16(hash)}") end)
term = %{"k" => [1.5, {:a, 2 ** 70}]}
IO.inspect(term |> :erlang.term_to_binary() |> :erlang.binary_to_term() == term)
