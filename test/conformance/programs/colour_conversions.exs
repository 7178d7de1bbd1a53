# Colours parsed from hex, turned to HSL, and matched to terminal codes.
defmodule Colour do
  def parse("#" <> <<r, g, b>>), do: parse(<<?#, r, r, g, g, b, b>>)

  def parse("#" <> hex) do
    with {:ok, <<r, g, b>>} <- Base.decode16(hex, case: :mixed), do: {r, g, b}
  end

  def hsl({r, g, b}) do
    {low, high} = Enum.min_max([r, g, b])
    spread = high - low

    hue =
      cond do
        spread == 0 -> 0
        high == r -> :math.fmod((g - b) / spread + 6, 6)
        high == g -> (b - r) / spread + 2
        high == b -> (r - g) / spread + 4
      end

    {round(hue * 60), Float.round((high + low) / 5.1, 1)}
  end
end

for text <- ~w(#f80 #2E8b57 #777 #12345g), rgb = Colour.parse(text) do
  code = with {r, g, b} <- rgb, do: IO.ANSI.format([IO.ANSI.color(div(r, 51), div(g, 51), div(b, 51)), :underline, text], true) |> IO.chardata_to_string()
  IO.inspect({rgb, is_tuple(rgb) && Colour.hsl(rgb), code})
end
