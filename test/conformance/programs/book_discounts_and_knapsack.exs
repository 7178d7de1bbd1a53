# The cheapest grouping of books, and a knapsack on a tuple.
defmodule Shop do
  @prices {0, 800, 1520, 2160, 2560, 3000}

  def total(basket), do: basket |> Enum.frequencies() |> Map.values() |> cheapest(%{}) |> elem(0)

  defp cheapest(counts, memo) do
    case counts |> Enum.filter(&(&1 > 0)) |> Enum.sort(&>=/2) do
      [] -> {0, memo}
      key when is_map_key(memo, key) -> {memo[key], memo}
      key -> try_sizes(key, memo)
    end
  end

  defp try_sizes(key, memo) do
    {costs, memo} =
      Enum.map_reduce(1..length(key), memo, fn n, memo ->
        {cost, memo} = key |> Enum.with_index(&if(&2 < n, do: &1 - 1, else: &1)) |> cheapest(memo)
        {cost + elem(@prices, n), memo}
      end)

    {Enum.min(costs), Map.put_new_lazy(memo, key, fn -> Enum.min(costs) end)}
  end
end

IO.inspect(Enum.map([[], [1, 1, 2, 2, 3, 3, 4, 5], Enum.flat_map(1..5, &List.duplicate(&1, &1 + 2))], &Shop.total/1))

for {weight, value} <- [{5, 10}, {4, 40}, {6, 30}, {3, 50}], room <- 10..weight//-1, reduce: :erlang.make_tuple(11, 0) do
  best -> put_elem(best, room, max(elem(best, room), elem(best, room - weight) + value))
end
|> IO.inspect()
