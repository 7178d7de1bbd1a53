# Wraps text greedily, justifies it, and counts its words.
defmodule Typeset do
  def wrap(text, width) do
    text
    |> String.split()
    |> Enum.chunk_while(
      [],
      fn word, line ->
        if String.length(Enum.join([word | line], " ")) > width and line != [],
          do: {:cont, Enum.reverse(line), [word]},
          else: {:cont, [word | line]}
      end,
      &{:cont, Enum.reverse(&1), []}
    )
  end

  def justify([word], width), do: String.pad_trailing(word, width)

  def justify([first | rest] = words, width) do
    spare = width - (words |> Enum.join() |> String.length())
    gaps = length(rest)

    for {word, index} <- Enum.with_index(rest), reduce: first do
      line -> line <> String.duplicate(" ", div(spare, gaps) + if(index < rem(spare, gaps), do: 1, else: 0)) <> word
    end
  end
end

text = """
Der Bär läuft über die Straße; the bear's cub doesn't. \
Naïve bears don't co-operate, and THE cub's 2 paws\tare wet.
"""

for line <- Typeset.wrap(text, 26), do: IO.puts("|#{Typeset.justify(line, 26)}|")

~r/[[:alnum:]]+(?:['-][[:alnum:]]+)*/u
|> Regex.scan(String.downcase(text))
|> List.flatten()
|> Enum.frequencies()
|> Enum.sort_by(fn {word, count} -> {-count, word} end)
|> Enum.take(6)
|> IO.inspect()

IO.puts(text |> String.split(~r/[\s-]+/u, trim: true) |> Enum.map_join(&String.upcase(String.first(&1))))
IO.inspect(String.split(text, ~r/(?<=[.;])\s+/, trim: true), width: 60)
