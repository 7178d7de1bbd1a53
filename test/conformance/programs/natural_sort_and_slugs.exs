# Sorting file names as people do, making slugs, and converting between naming styles.
defmodule Names do
  def key(name) do
    for part <- String.split(name, ~r/\d+/, include_captures: true, trim: true) do
      with :error <- Integer.parse(part), do: fold(part)
    end
  end

  def fold(text), do: text |> :unicode.characters_to_nfd_binary() |> String.replace(~r/\p{Mn}/u, "") |> String.downcase()
  def slug(text), do: text |> fold() |> String.replace(~r/[^[:alnum:]]+/u, "-") |> String.trim("-")
  def words(name), do: Regex.split(~r/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|[_-]/, name)

  def shorten(text, max) do
    if String.length(text) > max, do: String.slice(text, 0, div(max, 2)) <> "…" <> String.slice(text, (1 - div(max, 2))..-1//1), else: text
  end
end

files = ~w(shaft10.map Shaft2.map shaft02b.map élan1.txt elan.txt 9lives 10lives Zinc)
IO.inspect(Enum.sort(files))
IO.inspect(Enum.sort_by(files, &Names.key/1))
IO.inspect(Enum.map(["  Crème Brûlée: 2nd Édition!", "Ærø & Łódź", "日本 語"], &Names.slug/1))
IO.inspect(Enum.map(~w(parseHTTPResponse snake_case-mix X), &Names.words/1))
IO.inspect(Enum.map(~w(parseHTTPResponse Mine.DeepShaft2), &Macro.underscore/1))
IO.puts(Names.shorten("👩‍👩‍👧 e\u0301tude 🇳🇴🇸🇪 long name 👍🏽", 10))
IO.inspect(String.myers_difference("shaft10.map", "shift1.mop"))
