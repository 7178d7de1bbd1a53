# Nested pairs read by the parser, reduced on a flat list of depths.
defmodule Snail do
  def read(text), do: text |> Code.string_to_quoted!() |> flat(0)
  defp flat(list, depth) when is_list(list), do: Enum.flat_map(list, &flat(&1, depth + 1))
  defp flat(n, depth), do: [{n, depth}]

  def add(b, a), do: reduce(for {n, depth} <- a ++ b, do: {n, depth + 1})

  defp reduce(items) do
    case {Enum.split_while(items, &(elem(&1, 1) < 5)), Enum.split_while(items, &(elem(&1, 0) < 10))} do
      {{left, [{a, d}, {b, d} | right]}, _} -> reduce(bump(left, -1, a) ++ [{0, d - 1} | bump(right, 0, b)])
      {_, {left, [{n, d} | right]}} -> reduce(left ++ [{floor(n / 2), d + 1}, {ceil(n / 2), d + 1} | right])
      _ -> items
    end
  end

  defp bump(items, at, by), do: List.update_at(items, at, fn {n, d} -> {n + by, d} end)

  def nest([{n, d} | rest], d), do: {n, rest}
  def nest(items, d), do: with({a, rest} <- nest(items, d + 1), {b, rest} <- nest(rest, d + 1), do: {{a, b}, rest})
end

~w([[[[4,3],4],4],[7,[[8,4],9]]] [1,1] [[9,[3,8]],[[0,9],6]] [2,[[7,7],5]])
|> Enum.map(&Snail.read/1)
|> Enum.scan(&Snail.add/2)
|> Enum.each(&IO.inspect(elem(Snail.nest(&1, 0), 0), width: 50))
