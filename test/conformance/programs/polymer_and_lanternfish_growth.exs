# Exponential growth tracked with counts in maps and tuples.
defmodule Growth do
  def polymer(template, rules, steps) do
    pairs = template |> String.to_charlist() |> Enum.chunk_every(2, 1, [0]) |> Enum.frequencies()

    {{_, least}, {_, most}} =
      1..steps
      |> Enum.reduce(pairs, fn _, pairs ->
        for {[a, b] = pair, n} <- pairs, next <- if(c = rules[pair], do: [[a, c], [c, b]], else: [pair]), reduce: %{} do
          %{^next => seen} = acc -> %{acc | next => seen + n}
          acc -> Map.put(acc, next, n)
        end
      end)
      |> Enum.group_by(&hd(elem(&1, 0)), &elem(&1, 1))
      |> Enum.map(fn {char, counts} -> {char, Enum.sum(counts)} end)
      |> Enum.min_max_by(&elem(&1, 1))

    most - least
  end

  def fish(ages, days) do
    counts = Enum.frequencies(ages)

    0..8
    |> Enum.map(&(counts[&1] || 0))
    |> List.to_tuple()
    |> Stream.iterate(fn school ->
      spawning = elem(school, 0)
      school |> Tuple.delete_at(0) |> Tuple.insert_at(8, spawning) |> then(&put_elem(&1, 6, elem(&1, 6) + spawning))
    end)
    |> Enum.fetch!(days)
    |> Tuple.sum()
  end

  def look_and_say(digits), do: digits |> Enum.chunk_by(& &1) |> Enum.flat_map(&[length(&1), hd(&1)])
end

rules = for <<a, b, ">", c, _ <- "AB>C AC>A CB>B AA>B BB>A CA>C BA>A ">>, into: %{}, do: {[a, b], c}
IO.inspect(for steps <- [10, 40, 100], do: Growth.polymer("ABBA", rules, steps))
IO.inspect(for days <- [80, 256, 1000], do: Growth.fish([3, 4, 3, 1, 2], days))
[1] |> Stream.iterate(&Growth.look_and_say/1) |> Stream.map(&Integer.undigits/1) |> Enum.slice(7..10) |> IO.inspect()
