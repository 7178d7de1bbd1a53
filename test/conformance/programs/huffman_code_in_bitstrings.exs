# Builds a Huffman code, and packs and unpacks text with it.
defmodule Huffman do
  def tree(text) do
    text |> String.graphemes() |> Enum.frequencies() |> Enum.map(fn {char, n} -> {n, char} end) |> Enum.sort() |> merge()
  end

  defp merge([{_, tree}]), do: tree
  defp merge([{a, left}, {b, right} | rest]), do: merge(Enum.sort([{a + b, {left, right}} | rest]))

  def codes(tree, prefix \\ <<>>)
  def codes({left, right}, prefix), do: Map.merge(codes(left, <<prefix::bitstring, 0::1>>), codes(right, <<prefix::bits, 1::1>>))
  def codes(char, prefix), do: %{char => prefix}

  def encode(text, codes), do: for(char <- String.graphemes(text), into: <<>>, do: codes[char])

  def decode(bits, tree), do: decode(bits, tree, tree, "")
  defp decode(bits, char, root, acc) when is_binary(char), do: decode(bits, root, root, acc <> char)
  defp decode(<<>>, _, _, acc), do: acc
  defp decode(<<bit::1, rest::bitstring>>, node, root, acc), do: decode(rest, elem(node, bit), root, acc)
end

text = "señor sells seashells"
tree = Huffman.tree(text)
codes = Huffman.codes(tree)
for {char, code} <- codes, do: IO.puts("#{inspect(char)} #{for <<bit::1 <- code>>, into: "", do: Integer.to_string(bit)}")
packed = Huffman.encode(text, codes)
IO.inspect(packed)
IO.puts("#{bit_size(packed)} of #{bit_size(text)} bits, #{Float.round(bit_size(packed) / bit_size(text) * 100, 1)}%")
IO.puts(Huffman.decode(packed, tree))
IO.inspect(codes |> Map.values() |> :erlang.list_to_bitstring() |> bit_size())
