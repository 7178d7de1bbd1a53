# Soundex codes, anagram classes and palindromes.
defmodule Sounds do
  @groups for {letters, digit} <- Enum.with_index(~w(bfpv cgjkqsxz dt l mn r)c, ?1), letter <- letters, into: %{}, do: {letter, digit}

  def soundex(name) do
    [first | _] = letters = for <<c <- String.downcase(name)>>, c in ?a..?z, do: c

    digits =
      [first | tl(letters) -- ~c"hwhw"]
      |> Enum.map(&@groups[&1])
      |> Enum.dedup()
      |> tl()
      |> Enum.reject(&is_nil/1)

    [first - 32 | digits] |> to_string() |> String.pad_trailing(4, "0") |> binary_part(0, 4)
  end

  def palindrome?(text), do: text |> String.downcase() |> String.replace(~r/\W/u, "") |> then(&(&1 == String.reverse(&1)))
end

~w(Robert Rupert Ashcraft Tymczak Pfister O'Hara Lee) |> Enum.group_by(&Sounds.soundex/1) |> IO.inspect()

~w(ore roe lode dole Élan léna pit tip seam)
|> Enum.group_by(&(&1 |> String.downcase() |> String.graphemes() |> Enum.sort()))
|> Map.filter(fn {_, words} -> match?([_, _ | _], words) end)
|> IO.inspect()

IO.inspect(Enum.map(["Été", "No lemon, no melon!", "mine"], &Sounds.palindrome?/1))
