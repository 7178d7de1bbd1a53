# Cumulative songs built with heredocs, scans and sigils.
defmodule Songs do
  @gifts ~w[a\ partridge two\ doves three\ hens] |> Enum.chunk_every(2) |> Enum.map(&Enum.join(&1, " "))
  @ordinals ~W(first second third)

  def verse(day) do
    {last, rest} = @gifts |> Enum.take(day) |> List.pop_at(0)
    list = rest |> Enum.reverse() |> Enum.concat([if(rest == [], do: last, else: "and " <> last)]) |> Enum.join(", ")
    ~s'On the #{Enum.at(@ordinals, day - 1)} day: "#{list}".'
  end

  def bottles(range \\ 2..0//-1), do: Enum.map_join(range, "\n", &bottle/1)

  defp bottle(n) do
    """
    #{n |> count() |> String.capitalize()} on the wall, \
    #{count(n)}.
      #{case n do
      0 -> "Buy more"
      _ -> "Take #{if n == 1, do: "it", else: "one"} down"
    end}, #{count(Integer.mod(n - 1, 100))}.\tEnd\x21 \u{1F37A}
    """
  end

  defp count(0), do: "no more bottles"
  defp count(n), do: "#{n} bottle#{(n > 1 && "s") || nil}"

  def proverb([first | _] = things) do
    lines = Enum.zip_with(things, tl(things), &"For want of a #{&1} the #{&2} was lost.")
    Enum.join(lines ++ [~S(All for a #{) <> first <> "}."], "\n")
  end
end

1..3 |> Enum.map(&Songs.verse/1) |> Enum.each(&IO.puts/1)
IO.puts(Songs.bottles())
IO.puts(Songs.proverb(~w/nail shoe horse/))
IO.inspect(Songs.bottles([1]))
