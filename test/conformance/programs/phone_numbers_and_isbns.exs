# Cleans identifiers with binary patterns, `with` and tagged errors.
defmodule Phone do
  def clean(raw) do
    with :ok <- if(raw =~ ~r/[^\d\s().+-]/, do: {:error, "must contain digits only"}, else: :ok),
         digits = String.replace(raw, ~r/\D/, ""),
         {:ok, <<a, _::16, e, _::48>> = number} when a > ?1 and e > ?1 <- strip(digits) do
      {:ok, number}
    else
      {:ok, <<a>> <> _} -> {:error, "#{if a <= ?1, do: "area", else: "exchange"} code cannot start with zero or one"}
      {:error, _} = error -> error
    end
  end

  defp strip("1" <> rest) when byte_size(rest) == 10, do: {:ok, rest}
  defp strip(<<_::80>> = digits), do: {:ok, digits}
  defp strip(digits), do: {:error, "wrong length: #{String.length(digits)}"}

  def pretty(<<area::bytes-3, exchange::bytes-3>> <> line), do: "(#{area}) #{exchange}-#{line}"
end

defmodule Check do
  def isbn?(text) do
    values = for c <- String.graphemes(text), c != "-", do: if(c == "X", do: 10, else: String.to_integer(c))
    length(values) == 10 && Enum.zip_reduce([values, 10..1//-1], 0, fn [a, b], sum -> sum + a * b end) |> rem(11) == 0
  rescue
    _ in ArgumentError -> false
  end

  def iban?(text) do
    <<head::binary-size(4), tail::binary>> = text |> String.split() |> Enum.join()
    (tail <> head) |> String.codepoints() |> Enum.map_join(&String.to_integer(&1, 36)) |> String.to_integer() |> rem(97) |> Kernel.==(1)
  end
end

for raw <- ["+1 (223) 555-0190", "123 555 0190", "223.055.0190", "555-abc", "12"] do
  IO.inspect(with({:ok, n} <- Phone.clean(raw), do: Phone.pretty(n)), label: String.pad_trailing(raw, 18))
end

IO.inspect({Enum.map(~w(3-598-21507-X 3-598-21508-9 3-598-P1581-X), &Check.isbn?/1), Check.iban?("GB82 WEST 1234 5698 7654 32")})
