# A genetic search and a Markov chain whose randomness comes from an explicit seed.
defmodule Evolve do
  @alphabet Enum.concat(?a..?z, [?\s]) |> List.to_tuple()

  def gene, do: elem(@alphabet, :rand.uniform(tuple_size(@alphabet)) - 1)
  def fitness(genes, target), do: Enum.zip_reduce(genes, target, 0, &if(&1 == &2, do: &3 + 1, else: &3))
  def mutate(genes, rate), do: Enum.map(genes, &if(:rand.uniform() < rate, do: gene(), else: &1))

  def generations(target) do
    Stream.repeatedly(&gene/0)
    |> Enum.take(length(target))
    |> Stream.iterate(fn parent -> Enum.max_by([parent | for(_ <- 1..20, do: mutate(parent, 0.1))], &fitness(&1, target)) end)
  end
end

:rand.seed(:exsss, {2024, 5, 17})
target = ~c"let it crash"

target
|> Evolve.generations()
|> Stream.with_index()
|> Stream.dedup_by(&Evolve.fitness(elem(&1, 0), target))
|> Stream.each(fn {genes, n} -> IO.puts([String.pad_leading("#{n}", 4), ?\s, genes]) end)
|> Enum.find(&(elem(&1, 0) == target))

chain = ~w(the worker fails and the supervisor starts the worker and the system heals and rests) |> Enum.chunk_every(2, 1, ["the"]) |> Enum.group_by(&hd/1, &List.last/1)

{"the", :rand.seed_s(:exsss, 99)}
|> Stream.unfold(fn {word, state} ->
  {i, state} = :rand.uniform_s(length(chain[word]), state)
  {word, {Enum.at(chain[word], i - 1), state}}
end)
|> Enum.take(12)
|> Enum.join(" ")
|> IO.puts()

inside = Enum.count(1..2000, fn _ -> :math.pow(:rand.uniform(), 2) + :math.pow(:rand.uniform(), 2) <= 1 end)
IO.puts("pi is near #{4 * inside / 2000}")
