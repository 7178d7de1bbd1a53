# Edit distance, knapsack and coin change, memoised three different ways.
defmodule Distance do
  def levenshtein(a, b) do
    target = String.graphemes(b)

    a
    |> String.graphemes()
    |> Enum.reduce(Enum.to_list(0..length(target)), fn char, [first | above] = row ->
      [row, above, target]
      |> Enum.zip()
      |> Enum.scan(first + 1, fn {diagonal, up, other}, left ->
        Enum.min([left + 1, up + 1, diagonal + if(char == other, do: 0, else: 1)])
      end)
      |> List.insert_at(0, first + 1)
    end)
    |> List.last()
  end
end

defmodule Knapsack do
  def best([], _), do: {0, []}

  def best([%{weight: w} = item | rest] = items, room) do
    memo({length(items), room}, fn ->
      without = best(rest, room)

      if w > room do
        without
      else
        {value, names} = best(rest, room - w)
        max(without, {value + item.value, [item.name | names]})
      end
    end)
  end

  defp memo(key, fun) do
    with nil <- Process.get(key), do: tap(fun.(), &Process.put(key, &1))
  end
end

defmodule Change do
  def ways(amount, coins) do
    table = :array.set(0, 1, :array.new(amount + 1, default: 0))

    for coin <- coins, n <- coin..amount//1, reduce: table do
      table -> :array.set(n, :array.get(n, table) + :array.get(n - coin, table), table)
    end
    |> then(&:array.get(amount, &1))
  end
end

for {a, b} <- [{"kitten", "sitting"}, {"", "abc"}, {"naïve", "naive"}] do
  IO.inspect({Distance.levenshtein(a, b), Float.round(String.jaro_distance(a, b), 3), String.myers_difference(a, b)})
end

items = for {name, i} <- Enum.with_index(~w(map compass water tent stove rope knife torch)a, 1), do: %{name: name, weight: rem(i * 7, 11) + 1, value: rem(i * 13, 17)}
IO.inspect(Knapsack.best(items, 25))
IO.inspect(Change.ways(1000, [1, 2, 5, 10, 20, 50, 100, 200]))
