# Compresses text by runs, by a growing dictionary and by block sorting.
defmodule Squeeze do
  def runs(text), do: Regex.replace(~r/(.)\1+/u, text, fn run, char -> "#{String.length(run)}#{char}" end)
  def unruns(text), do: Regex.replace(~r/(\d+)(\D)/u, text, fn _, n, char -> String.duplicate(char, String.to_integer(n)) end)

  def lzw(text) do
    {codes, {last, table}} =
      text
      |> :binary.bin_to_list()
      |> Enum.flat_map_reduce({"", Map.new(0..255, &{<<&1>>, &1})}, fn byte, {word, table} ->
        longer = word <> <<byte>>
        if Map.has_key?(table, longer), do: {[], {longer, table}}, else: {[table[word]], {<<byte>>, Map.put(table, longer, map_size(table))}}
      end)

    for code <- codes ++ [table[last]], into: <<>>, do: <<code::9>>
  end

  def unlzw(bits) do
    [first | codes] = for <<code::9 <- bits>>, do: code

    {words, _} =
      Enum.map_reduce(codes, {<<first>>, Map.new(0..255, &{&1, <<&1>>})}, fn code, {previous, table} ->
        <<head, _::binary>> = word = Map.get_lazy(table, code, fn -> previous <> binary_part(previous, 0, 1) end)
        {word, {word, Map.put(table, map_size(table), <<previous::binary, head>>)}}
      end)

    :erlang.iolist_to_binary([first | words])
  end

  def block_sort(text) do
    for(i <- 0..(String.length(text) - 1), do: String.slice(text, i..-1//1) <> String.slice(text, 0, i))
    |> Enum.sort()
    |> Enum.map_join(&String.last/1)
  end
end

IO.puts(Squeeze.runs("aaabééé  c"))
IO.puts(Squeeze.unruns("3ab12é"))
packed = Squeeze.lzw("tobeornottobeortobeornot ééééé")
IO.inspect(packed)
IO.puts(Squeeze.unlzw(packed))
IO.puts("banana bandana$" |> Squeeze.block_sort() |> Squeeze.runs())
Enum.reduce(1..6, "1", fn _, said -> said |> String.graphemes() |> Enum.chunk_by(& &1) |> Enum.map_join(&"#{length(&1)}#{hd(&1)}") |> tap(&IO.puts/1) end)
