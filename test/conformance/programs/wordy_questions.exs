# Arithmetic asked in words, with errors raised for nonsense.
defmodule Wordy do
  @verbs [{~w(plus), &Kernel.+/2}, {~w(minus), &Kernel.-/2}, {~w(multiplied by), &Kernel.*/2}, {~w(divided by), &div/2}, {~w(raised to the), &Integer.pow/2}]

  def answer("What is " <> rest) do
    [first | words] = rest |> String.trim_trailing("?") |> String.split()
    continue(number(first), words)
  end

  def answer(other), do: raise(ArgumentError, "cannot answer #{inspect(other, printable_limit: 10)}")

  defp continue(value, []), do: value
  defp continue(value, ["power" | rest]), do: continue(value, rest)

  defp continue(value, words) do
    {verb, fun} = Enum.find(@verbs, &List.starts_with?(words, elem(&1, 0)))
    [operand | rest] = words -- verb
    continue(fun.(value, number(operand)), rest)
  end

  defp number(word), do: word |> String.replace(~r/(st|nd|rd|th)$/, "") |> String.to_integer()
end

for question <- ["What is -3 plus +7 multiplied by -2?", "What is 2 raised to the 70th power?", "What is 1 divided by 0?", "What is 5 cubed?", "What is love?", "Who keeps the lamps lit?"] do
  IO.inspect(try do: Wordy.answer(question), rescue: (e -> {e.__struct__, Exception.message(e)}))
end
