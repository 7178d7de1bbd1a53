# A suffix array, the longest repeat, and the Burrows-Wheeler transform there and back.
defmodule Suffixes do
  def array(text), do: Enum.sort_by(0..(byte_size(text) - 1), &binary_part(text, &1, byte_size(text) - &1))

  def longest_repeat(text) do
    text
    |> array()
    |> Enum.map(&:binary.part(text, byte_size(text), &1 - byte_size(text)))
    |> Enum.chunk_every(2, 1, :discard)
    |> Enum.map(fn [a, _] = pair -> binary_part(a, 0, :binary.longest_common_prefix(pair)) end)
    |> Enum.max_by(&byte_size/1, fn -> "" end)
  end

  def transform(text), do: for(i <- array(text), into: "", do: String.at(text, i - 1))

  def restore(last) do
    links = last |> String.codepoints() |> Enum.with_index() |> Enum.sort() |> List.to_tuple()
    start = links |> elem(0) |> elem(1)
    Stream.unfold(start, &elem(links, &1)) |> Enum.take(tuple_size(links)) |> List.to_string()
  end
end

for text <- ~w(banana$ mississippi$ to_be_or_not_to_be$ $) do
  packed = Suffixes.transform(text)
  IO.inspect({Suffixes.longest_repeat(text), packed, Suffixes.restore(packed) == text})
end

pattern = :binary.compile_pattern(["ss", "ssi", "p"])
IO.inspect({:binary.matches("mississippi", pattern), String.split("mississippi", pattern, parts: 3)})
