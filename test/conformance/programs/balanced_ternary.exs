# Converts to digits of -1, 0 and 1.
defmodule Ternary do
  @symbols %{-1 => "-", 0 => "0", 1 => "+"}
  def encode(0), do: "0"
  def encode(n), do: n |> Stream.unfold(fn 0 -> nil; n -> d = Integer.mod(n + 1, 3) - 1; {@symbols[d], div(n - d, 3)} end) |> Enum.reverse() |> to_string()
  def decode(text), do: decode(text, 0)
  defp decode("", n), do: n
  for {value, symbol} <- @symbols, do: defp(decode(unquote(symbol) <> rest, n), do: decode(rest, 3 * n + unquote(value)))
end

for n <- [0, 8, -436, 3 ** 40 + 1], do: IO.inspect({Ternary.encode(n), Ternary.decode(Ternary.encode(n)) == n})
