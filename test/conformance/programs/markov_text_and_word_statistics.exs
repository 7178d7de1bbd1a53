# Counts n-grams, scores readability and babbles from a seeded generator.
text = ~s"""
Let it crash. A process that crashes is restarted; a process that hangs is not!
Is a supervisor a process? It is. A supervisor that crashes is restarted by its own supervisor.
"""

sentences = text |> String.split(~r/[.!?]\s*/, trim: true) |> Enum.map(&(&1 |> String.downcase() |> String.split(~r/[^a-z]+/)))
words = Enum.concat(sentences)
syllables = &max(1, length(Regex.scan(~r/[aeiouy]+(?<!\we\b)/, &1)))
ease = 206.835 - 1.015 * length(words) / length(sentences) - 84.6 * Enum.sum(Enum.map(words, syllables)) / length(words)
IO.puts("#{length(sentences)} sentences, #{length(words)} words, ease #{:erlang.float_to_binary(ease, decimals: 1)}")

words
|> Enum.frequencies_by(&String.length/1)
|> Enum.each(fn {size, count} -> IO.puts([String.pad_leading("#{size}", 2), ?\s, :binary.copy("█", count)]) end)

idf = fn word -> :math.log(length(sentences) / Enum.count(sentences, &(word in &1))) end
IO.inspect(for word <- ~w(a crashes hangs), do: {word, idf.(word)})

chain =
  sentences
  |> Enum.flat_map(&Enum.chunk_every([:start | &1], 2, 1, [:stop]))
  |> Enum.group_by(&hd/1, &List.last/1)

:rand.seed(:exsss, {1, 2, 3})

for _ <- 1..3 do
  :start
  |> Stream.unfold(fn word ->
    case Enum.at(chain[word], :rand.uniform(length(chain[word])) - 1) do
      :stop -> nil
      next -> {next, next}
    end
  end)
  |> Enum.take(12)
  |> Enum.join(" ")
  |> String.capitalize()
  |> Kernel.<>(".")
  |> IO.puts()
end
