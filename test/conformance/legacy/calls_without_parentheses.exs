# A bare name that is no variable calls the function of that name, as books before 2017 expect.
defmodule Deck do
  def size, do: length(cards)
  def describe, do: to_char_list(size) |> length
  def shadowed(cards), do: cards
  defp cards, do: for(rank <- 1..13, suit <- suits, do: {rank, suit})
  defp suits, do: ~w(clubs hearts)a
end

send(self, {:dealt, Deck.size(), make_ref})

receive do
  {:dealt, count, ref} -> IO.inspect({count, is_reference(ref)})
end

IO.inspect({Deck.describe(), Deck.shadowed(:mine), node})
