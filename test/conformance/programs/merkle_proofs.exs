# A Merkle tree with inclusion proofs, and a small proof of work.
defmodule Merkle do
  def hash(data), do: :crypto.hash(:sha256, data)
  def levels([root]), do: [[root]]
  def levels(nodes), do: [nodes | nodes |> Enum.chunk_every(2, 2, [List.last(nodes)]) |> Enum.map(&hash/1) |> levels()]

  def proof([_], _), do: []

  def proof([level | above], index) do
    sibling = Enum.at(level, Bitwise.bxor(index, 1), List.last(level))
    [{elem({:right, :left}, rem(index, 2)), sibling} | proof(above, div(index, 2))]
  end

  def root(leaf, proof) do
    Enum.reduce(proof, hash(leaf), fn
      {:left, s}, acc -> hash([s | acc])
      {:right, s}, acc -> hash([acc | s])
    end)
  end
end

levels = ~w(tin lead zinc coal salt) |> Enum.map(&Merkle.hash/1) |> Merkle.levels()
[root] = List.last(levels)
IO.puts(Base.encode32(root, case: :lower, padding: false))
IO.inspect(for leaf <- ~w(salt gold), do: Merkle.root(leaf, Merkle.proof(levels, 4)) == root)
IO.inspect(Enum.find(0..100_000, &match?(<<0::10, _::bits>>, Merkle.hash([root, <<&1::32-little>>]))))
