# Ranks poker hands by frequencies and tuple order.
defmodule Poker do
  @ranks ~w(2 3 4 5 6 7 8 9 10 J Q K A) |> Enum.with_index(2) |> Map.new()
  @categories ~w(high_card pair two_pair trips straight flush full_house quads straight_flush)a

  @spec best([String.t()]) :: [String.t()]
  def best(hands) do
    hands |> Enum.group_by(&score/1) |> Enum.max_by(&elem(&1, 0)) |> elem(1)
  end

  def category(hand), do: Enum.at(@categories, elem(score(hand), 0))

  defp score(hand) do
    {ranks, suits} = hand |> String.split() |> Enum.map(&String.split_at(&1, -1)) |> Enum.unzip()

    {counts, values} =
      ranks
      |> Enum.frequencies_by(&Map.fetch!(@ranks, &1))
      |> Enum.map(fn {rank, count} -> {count, rank} end)
      |> Enum.sort(:desc)
      |> Enum.unzip()

    values = with [14, 5, 4, 3, 2] <- values, do: [5, 4, 3, 2, 1]
    straight? = length(values) == 5 and hd(values) - List.last(values) == 4
    flush? = match?([_], Enum.uniq(suits))

    name =
      case counts do
        _ when straight? and flush? -> :straight_flush
        [4, 1] -> :quads
        [3, 2] -> :full_house
        _ when flush? -> :flush
        _ when straight? -> :straight
        [3 | _] -> :trips
        [2, 2, _] -> :two_pair
        [2 | _] -> :pair
        _ -> :high_card
      end

    {Enum.find_index(@categories, &(&1 == name)), values}
  end
end

hands = ["4♠ 5♠ 7♥ 8♦ J♣", "A♥ 2♠ 3♦ 4♣ 5♥", "10♦ 10♥ 2♣ 2♦ K♠", "9♥ 9♠ 9♦ 3♣ 3♥", "9♣ 9♠ 9♦ 3♦ 3♠"]
for hand <- hands, do: IO.puts(String.pad_trailing(hand, 20, ".") <> inspect(Poker.category(hand)))
IO.inspect(Poker.best(hands), label: "winners")
