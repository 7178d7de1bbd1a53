# Byte-order marks, transcoding, and repairing text that is not valid UTF-8.
defmodule Sniff do
  def decode(bytes) do
    {encoding, skip} = :unicode.bom_to_encoding(bytes)
    body = binary_part(bytes, skip, byte_size(bytes) - skip)
    encoding = if skip == 0 and String.valid?(body), do: :utf8, else: encoding
    {encoding, :unicode.characters_to_binary(body, encoding)}
  end

  def scrub(text), do: text |> String.chunk(:valid) |> Enum.map_join(&if(String.valid?(&1), do: &1, else: "\uFFFD"))
end

text = "añ€😀"

for encoding <- [:utf8, {:utf16, :little}, {:utf16, :big}, {:utf32, :big}] do
  bytes = :unicode.encoding_to_bom(encoding) <> :unicode.characters_to_binary(text, :utf8, encoding)
  IO.inspect({byte_size(bytes), Sniff.decode(bytes)})
end

IO.inspect(Sniff.decode(<<"a", 0xF1, "o">>))
IO.inspect(Sniff.decode(<<0xFF, 0xFE, ?a, 0, 0x3D, 0xD8>>))
IO.inspect(:unicode.characters_to_binary(<<"ok", 0xC3, 0x28>>))
broken = binary_part(text, 0, 8) <> "!"
IO.inspect({broken, Sniff.scrub(broken), String.length(broken), String.codepoints(broken)})
IO.inspect(broken, binaries: :as_strings)
IO.inspect(for <<c::utf8 <- text>>, do: "U+" <> String.pad_leading(Integer.to_string(c, 16), 4, "0"))
