# Spells numbers in English, in Roman numerals and with separators.
defmodule Spell do
  @small ~w(zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen) |> List.to_tuple()
  @tens ~w(twenty thirty forty fifty sixty seventy eighty ninety)
  @scales ["", " thousand", " million", " billion", " trillion", " quadrillion", " quintillion"]
  @roman [M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1]

  def words(n) when n < 0, do: "minus " <> words(-n)
  def words(n) when n < 20, do: elem(@small, n)
  def words(n) when n < 100 and rem(n, 10) == 0, do: Enum.at(@tens, div(n, 10) - 2)
  def words(n) when n < 100, do: "#{words(n - rem(n, 10))}-#{words(rem(n, 10))}"
  def words(n) when n < 1000, do: String.replace_suffix("#{words(div(n, 100))} hundred #{words(rem(n, 100))}", " zero", "")

  def words(n) do
    n
    |> Integer.digits(1000)
    |> Enum.reverse()
    |> Enum.zip(@scales)
    |> Enum.reject(&match?({0, _}, &1))
    |> Enum.reverse()
    |> Enum.map_join(", ", fn {group, scale} -> words(group) <> scale end)
  end

  def roman(n) do
    {text, 0} = Enum.reduce(@roman, {"", n}, fn {glyph, value}, {text, left} -> {text <> String.duplicate("#{glyph}", div(left, value)), rem(left, value)} end)
    text
  end

  def separated(n) do
    n |> Integer.to_charlist() |> Enum.reverse() |> Enum.chunk_every(3) |> Enum.intersperse(?,) |> List.flatten() |> Enum.reverse() |> List.to_string()
  end
end

for n <- [0, 14, 90, 700, 1_002_045, 2 ** 64], do: IO.puts("#{Spell.separated(n)}: #{Spell.words(n)}")
IO.puts(Spell.words(-321))
IO.puts(Enum.map_join([4, 1994, 3888], " ", &Spell.roman/1))
