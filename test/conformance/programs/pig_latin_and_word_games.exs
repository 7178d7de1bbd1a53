# Small word games of the kind that exercise sites set, with their tests' inputs.
defmodule Games do
  @scores %{~c"aeioulnrst" => 1, ~c"dg" => 2, ~c"bcmp" => 3, ~c"fhvwy" => 4, ~c"k" => 5, ~c"jx" => 8, ~c"qz" => 10}

  for {letters, score} <- @scores, letter <- letters do
    def score(<<unquote(letter), rest::binary>>), do: unquote(score) + score(rest)
  end

  def score(<<_, rest::binary>>), do: score(rest)
  def score(""), do: 0

  def pig(phrase) do
    Regex.replace(~r/\b(?:(?=[aeiou]|[xy][^aeiou])|([^aeiou\s]*qu|y?[^aeiouy\s]*))(\w+)/, phrase, "\\2\\1ay")
  end

  def reply(input) do
    input = String.trim(input)
    shouting? = input == String.upcase(input) and String.match?(input, ~r/\p{L}/u)

    case {input, shouting?, String.ends_with?(input, "?")} do
      {"", _, _} -> :silence
      {_, true, true} -> :loud_question
      {_, true, _} -> :loud
      {_, _, true} -> :question
      _ -> :plain
    end
  end

  def square(text) do
    letters = text |> String.downcase() |> String.replace(~r/\W/, "") |> String.graphemes()
    width = letters |> length() |> :math.sqrt() |> Float.ceil() |> trunc()
    letters |> Enum.chunk_every(width, width, Stream.cycle([" "])) |> Enum.zip() |> Enum.map(&(&1 |> Tuple.to_list() |> Enum.join()))
  end

  def rails(text, count) do
    zigzag = Stream.cycle(Enum.concat(1..count, (count - 1)..2//-1))
    text |> String.codepoints() |> Enum.zip(zigzag) |> List.keysort(1) |> Enum.map_join(&elem(&1, 0))
  end
end

IO.puts(Games.pig("quick xray square yellow rhythm my apple"))
IO.inspect(Enum.map(["УХОДИ", "1, 2, 3", "WHAT?", "ok?  ", "\n\t"], &Games.reply/1))
IO.inspect(Enum.map(~w(oxyphenbutazone quirky a-b), &Games.score/1))
IO.inspect(Games.square("If man was meant to stay on the ground"))
IO.puts(Games.rails("WEAREDISCOVEREDFLEEATONCE", 3))
IO.inspect(Enum.to_list(?a..?z) -- String.to_charlist(String.downcase("Sphinx of black quartz, judge my vow")) == [])
