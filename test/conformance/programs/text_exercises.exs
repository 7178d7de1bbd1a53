# Short string exercises: acronyms, Pig Latin, run lengths, Luhn and diamonds.
defmodule Text do
  def acronym(phrase), do: Regex.scan(~r/(?<![\p{L}'])\p{L}|(?<=\p{Ll})\p{Lu}/u, phrase) |> Enum.join() |> String.upcase()

  def pig_latin(phrase) do
    String.replace(phrase, ~r/\b(?!xr|yt)(y?[^aeiouy\s]*qu|y?[^aeiouy\s]*)(\w+)|(\w+)/, "\\3\\2\\1ay")
  end

  def encode(text), do: Regex.replace(~r/(.)\1+/u, text, fn run, char -> "#{String.length(run)}#{char}" end)
  def decode(text), do: Regex.replace(~r/(\d+)(.)/u, text, &(&1 && String.duplicate(&3, String.to_integer(&2))))

  def luhn?(number) do
    digits = for <<c <- number>>, c != ?\s, do: c - ?0

    Enum.all?(digits, &(&1 in 0..9)) and
      [0 | Enum.reverse(digits)] |> Enum.map_every(2, &Enum.sum(Integer.digits(&1 * 2))) |> Enum.sum() |> rem(10) == 0
  end

  def diamond(last) do
    for c <- Enum.concat(?A..last, (last - 1)..?A//-1), into: "" do
      half = String.pad_leading(<<c>>, last - c + 1) |> String.pad_trailing(last - ?A + 1)
      String.trim_trailing(half <> String.slice(String.reverse(half), 1..-1//1)) <> "\n"
    end
  end

  def bob(input) do
    input = String.trim(input)
    shouting? = input == String.upcase(input) and input != String.downcase(input)

    case {input, shouting?, String.ends_with?(input, "?")} do
      {"", _, _} -> :fine
      {_, true, true} -> :calm_down
      {_, true, _} -> :whoa
      {_, _, question?} -> (question? && :sure) || :whatever
    end
  end

  def slug(title), do: title |> :unicode.characters_to_nfd_binary() |> String.replace(~r/\p{Mn}/u, "") |> String.downcase() |> String.split(~r/\W+/, trim: true) |> Enum.join("-")
  def balanced?(text), do: text |> String.replace(~r/[^][(){}]/, "") |> String.match?(~r/^(\((?1)*\)|\[(?1)*\]|\{(?1)*\})*$/)
end

IO.inspect(Enum.map(["HyperText Markup Language", "Halley's comet", "état-major général"], &Text.acronym/1))
IO.puts(Text.pig_latin("quick square rhythm xray yellow apple"))
IO.inspect("WWWW☃☃B  x" |> Text.encode() |> IO.inspect() |> Text.decode())
IO.inspect(Enum.map(["059", "8273 1232 7352 0569", "5a"], &Text.luhn?/1))
IO.write(Text.diamond(?D))
IO.inspect(Enum.map(["УХОДИ", "1, 2?", "\t \n", "WHY?", "ok"], &Text.bob/1))
IO.puts(Text.slug("Ça va? Déjà-vu, Señor!"))
IO.inspect(Enum.map(["{a[b](c)}", "([)]"], &Text.balanced?/1))
