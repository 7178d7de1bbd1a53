# Draws digits, reads them back, and frames text in boxes.
defmodule Display do
  @font """
   _     _  _     _  _  _  _  _ 
  | |  | _| _||_||_ |_   ||_||_|
  |_|  ||_  _|  | _||_|  ||_| _|
  """

  cells = fn text ->
    text |> String.split("\n", trim: true) |> Enum.map(&for(<<cell::binary-3 <- &1>>, do: cell)) |> Enum.zip_with(& &1)
  end

  @shapes cells.(@font)

  def draw(number), do: number |> Integer.digits() |> Enum.map(&Enum.at(@shapes, &1)) |> Enum.zip_with(&Enum.join/1)

  def read(rows) do
    for column <- 0..(div(byte_size(hd(rows)), 3) - 1), into: "" do
      rows |> Enum.map(&String.slice(&1, column * 3, 3)) |> digit()
    end
  end

  @shapes |> Enum.with_index() |> Enum.each(fn {shape, n} -> defp digit(unquote(shape)), do: unquote(to_string(n)) end)
  defp digit(_), do: "?"

  def frame(lines, title) do
    width = lines |> Enum.map(&String.length/1) |> Enum.max()
    top = " #{title} " |> :string.pad(width + 2, :both, ?─) |> IO.chardata_to_string()
    Enum.join(["┌#{top}┐"] ++ Enum.map(lines, &"│ #{String.pad_trailing(&1, width)} │") ++ [[?└, List.duplicate(?─, width + 2), ?┘]], "\n")
  end

  def spark(values) do
    {low, high} = Enum.min_max(values)
    for value <- values, into: "", do: <<?▁ + round((value - low) / (high - low) * 7)::utf8>>
  end
end

rows = Display.draw(20_241_789)
IO.puts(Display.frame(rows, "année"))
IO.puts(Display.read(List.update_at(rows, 0, &String.replace(&1, "_", " ", global: false))))
IO.puts(Display.frame([Display.spark(for x <- 0..15, do: :math.cos(x / 2.5)), "cosine"], "wave"))
