# Numbers as Roman numerals and as English words.
defmodule Roman do
  @numerals [M: 1000, CM: 900, D: 500, CD: 400, C: 100, XC: 90, L: 50, XL: 40, X: 10, IX: 9, V: 5, IV: 4, I: 1]

  for {symbol, value} <- @numerals do
    def encode(n) when n >= unquote(value), do: unquote(Atom.to_string(symbol)) <> encode(n - unquote(value))
  end

  def encode(0), do: ""

  @numerals
  |> Enum.sort_by(fn {symbol, _} -> -String.length("#{symbol}") end)
  |> Enum.each(fn {symbol, value} ->
    def decode(<<unquote(to_string(symbol)), rest::binary>>), do: unquote(value) + decode(rest)
  end)

  def decode(""), do: 0
  def sigil_R(text, []), do: decode(text)
  def numerals, do: @numerals
end

defmodule Say do
  @small ~w(zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen) |> List.to_tuple()
  @tens {nil, nil, "twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"}

  def in_english(n) when n not in 0..999_999_999_999, do: {:error, "number is out of range"}
  def in_english(0), do: {:ok, "zero"}

  def in_english(n) do
    words =
      n
      |> Integer.digits(1000)
      |> Enum.reverse()
      |> Enum.zip([nil, "thousand", "million", "billion"])
      |> Enum.reject(&match?({0, _}, &1))
      |> Enum.reverse()
      |> Enum.map_join(" ", fn {group, scale} -> String.trim("#{group(group)} #{scale}") end)

    {:ok, words}
  end

  defp group(n) when n < 20, do: elem(@small, n)
  defp group(n) when n < 100 and rem(n, 10) == 0, do: elem(@tens, div(n, 10))
  defp group(n) when n < 100, do: group(n - rem(n, 10)) <> "-" <> group(rem(n, 10))
  defp group(n), do: group(div(n, 100)) <> " hundred" <> if(rem(n, 100) > 0, do: " " <> group(rem(n, 100)), else: "")
end

IO.inspect(Map.new([4, 49, 1994, 3888], &{&1, Roman.encode(&1)}))
IO.inspect(Enum.all?(1..3999, &(Roman.decode(Roman.encode(&1)) == &1)))
IO.inspect(Roman.numerals())
for n <- [0, 14, 120, 1_002_345, 987_654_321_123, -1], do: IO.inspect(Say.in_english(n))

try do
  Roman.decode("XQ")
rescue
  e in FunctionClauseError -> IO.puts(Exception.message(e))
end
