# Builds a Huffman tree and round-trips text through bitstrings.
defmodule Huffman do
  defmodule Node, do: defstruct([:left, :right])
  defmodule Leaf, do: defstruct([:value])

  def tree(text) do
    text
    |> String.graphemes()
    |> Enum.frequencies()
    |> Enum.sort()
    |> Enum.map(fn {char, count} -> {%Leaf{value: char}, count} end)
    |> build()
  end

  defp build([{root, _}]), do: root

  defp build(queue) do
    [{a, x}, {b, y} | rest] = List.keysort(queue, 1)
    build([{%Node{left: a, right: b}, x + y} | rest])
  end

  def codes(node, path \\ <<>>)
  def codes(%Leaf{value: value}, path), do: %{value => path}

  def codes(%Node{left: left, right: right}, path),
    do: Map.merge(codes(left, <<path::bitstring, 0::1>>), codes(right, <<path::bitstring, 1::1>>))

  def encode(text, tree) do
    table = codes(tree)
    for char <- String.graphemes(text), into: <<>>, do: table[char]
  end

  def decode(bits, tree), do: decode(bits, tree, tree, [])
  defp decode(bits, %Leaf{value: value}, root, acc), do: decode(bits, root, root, [acc, value])
  defp decode(<<>>, _, _, acc), do: IO.iodata_to_binary(acc)
  defp decode(<<0::1, rest::bitstring>>, node, root, acc), do: decode(rest, node.left, root, acc)
  defp decode(<<1::1, rest::bitstring>>, node, root, acc), do: decode(rest, node.right, root, acc)
end

text = "crème brûlée, bien brûlée"
tree = Huffman.tree(text)
bits = Huffman.encode(text, tree)
IO.inspect(bits)
IO.puts("#{bit_size(text)} -> #{bit_size(bits)} bits (#{Float.round(bit_size(bits) / bit_size(text) * 100, 1)}%)")
for {char, code} <- Huffman.codes(tree), do: IO.puts("#{inspect(char)}\t#{for <<bit::1 <- code>>, do: ?0 + bit}")
IO.puts(Huffman.decode(bits, tree))
IO.inspect(Huffman.tree("aaabbc"))
