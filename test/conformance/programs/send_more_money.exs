# A cryptarithm solved by backtracking over a lazy stream, column by column.
defmodule Crypt do
  def solve(puzzle) do
    words = Regex.scan(~r/\p{Lu}+/u, puzzle) |> List.flatten()
    {sum, terms} = List.pop_at(words, -1)

    weights =
      for {word, sign} <- [{sum, -1} | Enum.map(terms, &{&1, 1})],
          {letter, place} <- word |> String.reverse() |> String.graphemes() |> Enum.with_index(),
          reduce: %{} do
        acc -> Map.update(acc, letter, sign * 10 ** place, &(&1 + sign * 10 ** place))
      end

    leading = MapSet.new(words, &String.first/1)
    weights |> Enum.sort_by(&abs(elem(&1, 1)), :desc) |> assign(Enum.to_list(0..9), 0, leading) |> Enum.at(0)
  end

  defp assign([], _, total, _), do: if(total == 0, do: [%{}], else: [])

  defp assign([{letter, weight} | rest], digits, total, leading) do
    reach = 9 * Enum.reduce(rest, 0, &(abs(elem(&1, 1)) + &2))

    digits
    |> Stream.reject(&((&1 == 0 and letter in leading) or abs(total + &1 * weight) > reach))
    |> Stream.flat_map(fn d -> assign(rest, digits -- [d], total + d * weight, leading) |> Stream.map(&Map.put(&1, letter, d)) end)
  end
end

for puzzle <- ["SEND + MORE = MONEY", "I + BB = ILL", "A = B", "ÉTÉ + ÉTÉ = SOL"] do
  case Crypt.solve(puzzle) do
    nil -> IO.puts("#{puzzle}: no answer")
    digits -> IO.puts(Regex.replace(~r/\p{L}/u, puzzle, &"#{digits[&1]}"))
  end
end
