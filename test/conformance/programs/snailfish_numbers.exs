# Rewrites nested pairs until nothing explodes or splits.
defmodule Snail do
  def add(a, b), do: reduce([a, b])

  defp reduce(n) do
    with nil <- explode(n, 0), nil <- split(n) do
      n
    else
      {_, next, _} -> reduce(next)
      next -> reduce(next)
    end
  end

  defp explode([a, b], 4), do: {a, 0, b}

  defp explode([a, b], depth) do
    case {explode(a, depth + 1), fn -> explode(b, depth + 1) end} do
      {{l, a, r}, _} -> {l, [a, bump(b, r, 0)], 0}
      {nil, later} -> with {l, b, r} <- later.(), do: {0, [bump(a, l, -1), b], r}
    end
  end

  defp explode(_, _), do: nil
  defp bump(n, by, _) when is_integer(n), do: n + by
  defp bump(pair, by, side), do: List.update_at(pair, side, &bump(&1, by, side))

  defp split([a, b]), do: ((left = split(a)) && [left, b]) || ((right = split(b)) && [a, right])
  defp split(n) when n >= 10, do: [floor(n / 2), ceil(n / 2)]
  defp split(_), do: nil

  def magnitude([a, b]), do: 3 * magnitude(a) + 2 * magnitude(b)
  def magnitude(n), do: n
end

numbers = Enum.map(~w([[[[6,3],4],4],[7,[[8,5],9]]] [1,1] [[2,[3,9]],[[5,5],[6,[0,7]]]] [[9,8],[[7,7],[2,[8,8]]]]), &Code.string_to_quoted!/1)
sum = Enum.reduce(numbers, &Snail.add(&2, &1))
IO.inspect(sum, charlists: :as_lists, width: 40)
IO.puts(Enum.max(for a <- numbers, b <- numbers, a != b, do: a |> Snail.add(b) |> Snail.magnitude()))
