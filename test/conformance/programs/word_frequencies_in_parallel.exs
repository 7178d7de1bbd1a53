# Counts words with tasks, keeps results in an Agent and ETS, and wraps text.
defmodule Words do
  @stop MapSet.new(~w(the a and of it is))

  def count(text) do
    ~r/[\p{L}\d]+(?:['-]\p{L}+)*/u
    |> Regex.scan(String.downcase(text))
    |> List.flatten()
    |> Enum.reject(&(&1 in @stop))
    |> Enum.frequencies()
  end

  def wrap(text, width) do
    [first | words] = String.split(text)

    words
    |> Enum.reduce([first], fn word, [line | done] ->
      if String.length(line) + String.length(word) < width, do: ["#{line} #{word}" | done], else: [word, line | done]
    end)
    |> Enum.reverse()
  end
end

lines = [
  "The supervisor restarts a worker, and the worker doesn't mind.",
  "A worker crashes; it is the supervisor's job to notice.",
  "Über-cautious code isn't the point of a SUPERVISOR."
]

{:ok, total} = Agent.start_link(fn -> %{} end)

lines
|> Task.async_stream(Words, :count, [], max_concurrency: 2)
|> Stream.each(fn {:ok, counts} -> Agent.update(total, &Map.merge(&1, counts, fn _, a, b -> a + b end)) end)
|> Stream.run()

table = :ets.new(:words, [:ordered_set])
:ets.insert(table, Agent.get(total, &Map.to_list/1))

table
|> :ets.tab2list()
|> Enum.sort_by(fn {word, n} -> {-n, word} end)
|> Enum.take(4)
|> Enum.each(fn {word, n} -> IO.puts("#{word |> String.capitalize() |> String.pad_trailing(12)}#{String.duplicate("#", n)}") end)

IO.inspect(:ets.last(table))
lines |> Enum.join(" ") |> Words.wrap(36) |> Enum.each(&IO.puts("| #{String.pad_trailing(&1, 36)} |"))
IO.inspect(~w(listen silent enlist google tinsel) |> Enum.group_by(&(&1 |> String.to_charlist() |> Enum.sort())) |> Map.values())
