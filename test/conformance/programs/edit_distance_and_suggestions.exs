# Compares words by edit distance, sound and differences.
defmodule Likeness do
  def levenshtein(a, b) do
    targets = String.graphemes(b)

    a
    |> String.graphemes()
    |> Enum.reduce(Enum.to_list(0..length(targets)), fn char, [corner | above] = row ->
      cells =
        [targets, row, above]
        |> Enum.zip()
        |> Enum.scan(corner + 1, fn {target, diagonal, up}, left -> Enum.min([left + 1, up + 1, diagonal + if(target == char, do: 0, else: 1)]) end)

      [corner + 1 | cells]
    end)
    |> List.last()
  end

  @groups for {letters, digit} <- Enum.with_index(~w(bfpv cgjkqsxz dt l mn r), ?1), <<letter <- letters>>, into: %{}, do: {letter, digit}

  def soundex(<<first, _::binary>> = name) do
    [_ | digits] = name |> String.downcase() |> String.replace(["h", "w"], "") |> to_charlist() |> Enum.map(&@groups[&1]) |> Enum.dedup()
    [first | Enum.filter(digits, & &1)] |> to_string() |> String.pad_trailing(4, "0") |> binary_part(0, 4)
  end

  def marked(a, b) do
    Enum.map_join(String.myers_difference(a, b), fn
      {:eq, text} -> text
      {:ins, text} -> "{+#{text}+}"
      {:del, text} -> "[-#{text}-]"
    end)
  end

  def anagram?(a, b), do: key(a) == key(b)
  defp key(word), do: word |> String.downcase() |> String.codepoints() |> Enum.sort()
end

for {a, b} <- [{"kitten", "sitting"}, {"résumé", "resume"}, {"", "abc"}], do: IO.puts("#{Likeness.levenshtein(a, b)} #{Likeness.marked(a, b)}")
IO.inspect(Enum.group_by(~w(Robert Rupert Rubin Ashcraft Tymczak), &Likeness.soundex/1))
IO.inspect(Enum.max_by(~w(status stash start commit), &String.jaro_distance(&1, "stats")))
IO.inspect(Enum.filter(~w(ΒΓΑ ΒΓΔ γβα αβγδ), &Likeness.anagram?(&1, "ΑΒΓ")))
