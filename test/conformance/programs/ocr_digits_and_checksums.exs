# Digits drawn with bars, read back, and repaired when one bar is wrong.
defmodule Ocr do
  @font """
   _     _  _     _  _  _  _  _ \n\
  | |  | _| _||_||_ |_   ||_||_|
  |_|  ||_  _|  | _||_|  ||_| _|
  """

  def glyphs(text) do
    text |> String.split("\n", trim: true) |> Enum.map(&Regex.scan(~r/.../, &1)) |> Enum.zip_with(&IO.iodata_to_binary/1)
  end

  def known, do: glyphs(@font)
  def read(glyph), do: Enum.find_index(known(), &(&1 == glyph))

  def near(glyph) do
    for {other, digit} <- Enum.with_index(known()), :crypto.exor(glyph, other) |> String.replace(<<0>>, "") |> byte_size() == 1, do: digit
  end
end

IO.inspect(Enum.take(Ocr.known(), 2))
scanned = Ocr.glyphs(" _  _     _ \n|_| _|  ||_|\n|_||_   ||  \n")
IO.inspect(Enum.map(scanned, &Ocr.read/1))

for glyph <- scanned do
  IO.inspect(Ocr.near(glyph), charlists: :as_lists)
end
