# Validates card numbers, ISBNs, IBANs and phone numbers.
defmodule Check do
  require Integer

  def luhn?(text) do
    digits = String.replace(text, " ", "")

    digits =~ ~r/^\d{2,}$/ and
      digits
      |> String.reverse()
      |> String.codepoints()
      |> Enum.map(&String.to_integer/1)
      |> Enum.with_index(fn
        digit, index when Integer.is_odd(index) -> Enum.sum(Integer.digits(digit * 2))
        digit, _ -> digit
      end)
      |> Enum.sum()
      |> rem(10) == 0
  end

  def isbn?(text) do
    case for(<<c <- text>>, c != ?-, do: if(c == ?X, do: 10, else: c - ?0)) do
      digits when length(digits) == 10 -> digits |> Enum.zip_reduce(10..1//-1, 0, &(&1 * &2 + &3)) |> rem(11) == 0
      _ -> false
    end
  end

  def iban?(text) do
    {head, tail} = text |> String.split() |> Enum.join() |> String.split_at(4)
    (tail <> head) |> String.replace(~r/[A-Z]/, &"#{String.to_integer(&1, 36)}") |> String.to_integer() |> Integer.mod(97) == 1
  end

  def phone(text) do
    case String.replace(text, ~r/[\s().+-]/, "") do
      <<"1", rest::binary-size(10)>> -> phone(rest)
      <<a, _::binary-size(9)>> when a in [?0, ?1] -> {:error, "area code cannot start with #{[a]}"}
      <<area::binary-3, exchange::binary-3, line::binary-4>> -> {:ok, "(#{area}) #{exchange}-#{line}"}
      other -> {:error, "#{byte_size(other)} digits"}
    end
  end
end

cases = [luhn?: ["4539 3195 0343 6467", "8273 1232", "0", "5a"], isbn?: ["3-598-21507-X", "3-598-21508-9"], iban?: ["GB82 WEST 1234 5698 7654 32", "GB82 TEST 1234"], phone: ["+1 (223) 456-7890", "023.456.7890", "12345"]]
for {check, inputs} <- cases, do: IO.inspect(Enum.map(inputs, &apply(Check, check, [&1])), label: check |> Atom.to_string() |> String.trim_trailing("?"))
