# An index written as an Erlang programmer would, with :lists, :dict, :sets and :string.
defmodule :word_index do
  import :lists, only: [foldl: 3, seq: 2, zip: 2, keysort: 2, usort: 1]

  def build(text) do
    lines = :string.split(text, ~c"\n", :all)

    foldl(
      fn {n, line}, dict -> foldl(&:dict.append(&1, n, &2), dict, :string.lexemes(:string.lowercase(line), ~c" ,.")) end,
      :dict.new(),
      zip(seq(1, length(lines)), lines)
    )
  end

  def spans([]), do: []
  def spans([n | rest]), do: spans(rest, n, n)
  defp spans([n | rest], from, to) when n == to + 1, do: spans(rest, from, n)
  defp spans(rest, from, to), do: [{from, to} | spans(rest)]

  def print(dict) do
    common = :dict.filter(fn _, lines -> :sets.size(:sets.from_list(lines)) > 1 end, dict)
    :lists.foreach(fn {word, lines} -> :io.fwrite(~c"~s ~p~n", [:string.left(word, 8, ?.), spans(usort(lines))]) end, keysort(1, :dict.to_list(common)))
  end
end

index = :word_index.build(~c"Dig the seam, dig deep.\nThe seam is thin.\nRest.\nDig the rest,\nthe deep rest.")
:word_index.print(index)
:io.format("~p~n~w~n", [{:dict.find(~c"dig", index), :dict.is_key(~c"ore", index), "bin", %{1 => [a: 1.0]}}, ~c"ab"])
:io.format("~p~n", [:lists.sort(:dict.fetch_keys(index))])
