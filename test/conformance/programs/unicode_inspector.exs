# Takes text apart into bytes, codepoints and graphemes, and puts it into other encodings.
defmodule Glyphs do
  def describe(grapheme) do
    points = for <<point::utf8 <- grapheme>>, do: "U+" <> (point |> Integer.to_string(16) |> String.pad_leading(4, "0"))
    kind = Enum.find([:Lu, :Ll, :Lo, :N, :So, :Z, :P], :other, &Regex.match?(~r/^\p{#{&1}}/u, grapheme))
    "#{inspect(grapheme)} #{kind} #{byte_size(grapheme)}B #{Enum.join(points, " ")}"
  end

  def utf8(point) when point < 0x80, do: <<point>>

  def utf8(point) when point < 0x800 do
    <<a::5, b::6>> = <<point::11>>
    <<0b110::3, a::5, 0b10::2, b::6>>
  end

  def utf8(point) do
    <<a::4, b::6, c::6>> = <<point::16>>
    <<0b1110::4, a::4, 2::2, b::6, 2::2, c::6>>
  end

  def repair(bytes), do: bytes |> String.chunk(:valid) |> Enum.map_join(&if(String.valid?(&1), do: &1, else: :unicode.characters_to_binary(&1, :latin1)))

  def clip(text, bytes) do
    text |> String.graphemes() |> Enum.reduce_while("", &if(byte_size(&2 <> &1) > bytes, do: {:halt, &2}, else: {:cont, &2 <> &1}))
  end
end

text = "Ǆo\u0308½ 漢👩‍🚀\u200B!"
text |> String.graphemes() |> Enum.each(&IO.puts(Glyphs.describe(&1)))
IO.inspect({String.length(text), length(String.to_charlist(text)), byte_size(text), :string.length(text)})
IO.inspect(Enum.map([?a, ?ß, ?€], &Glyphs.utf8/1))
IO.inspect(Glyphs.repair(<<"caf", 0xE9, " né">>))
IO.inspect(Glyphs.clip(text, 12), binaries: :as_binaries)
IO.inspect(<<"a😀"::utf16-little>>)
IO.inspect(for <<c::utf16 <- :unicode.characters_to_binary("é😀", :utf8, :utf16)>>, do: <<c::utf8>>)
IO.inspect(binary_part("é", 0, 1), binaries: :as_strings)
IO.inspect(for <<c <- "no">>, into: "", do: <<c - ?a + 0x1F1E6::utf8>>)
IO.inspect(Enum.sort(~w(Zebra äpfel apple Äpfel zoo)))
IO.inspect(Enum.sort_by(~w(Zebra äpfel apple Äpfel zoo), &(&1 |> String.downcase() |> :unicode.characters_to_nfd_binary())))
