# Spreads spaces so that every line has one width.
defmodule Justify do
  def lines(text, width) do
    text
    |> String.split()
    |> Enum.chunk_while([], fn word, line ->
      if String.length(Enum.join([word | line], " ")) > width, do: {:cont, Enum.reverse(line), [word]}, else: {:cont, [word | line]}
    end, &{:cont, Enum.reverse(&1), []})
    |> Enum.map(&spread(&1, width))
  end

  defp spread([word], width), do: String.pad_trailing(word, width)
  defp spread(words, width) do
    {spare, gaps} = {width - String.length(Enum.join(words)), length(words) - 1}
    pads = for i <- 1..gaps, do: String.duplicate(" ", div(spare, gaps) + if(i <= rem(spare, gaps), do: 1, else: 0))
    Enum.zip_with(words, pads ++ [""], &<>/2) |> Enum.join()
  end
end

for line <- Justify.lines("a café by the quay serves thé and crêpes to sailors who never hurry", 18), do: IO.puts("|#{line}|")
