# Reads fixed-width records, validates them and prints a statement with :io.format.
defmodule Statement do
  require Record
  Record.defrecordp(:entry, [:date, :text, cents: 0])

  def read(<<y::binary-4, m::binary-2, d::binary-2, text::binary-12, sign, amount::binary>>) when sign in [?C, ?D] do
    with {:ok, date} <- [y, m, d] |> Enum.map(&String.to_integer/1) |> List.to_tuple() |> Date.from_erl(),
         {cents, ""} when cents > 0 <- Integer.parse(amount) do
      {:ok, entry(date: date, text: String.trim_trailing(text), cents: if(sign == ?D, do: -cents, else: cents))}
    else
      {:error, _} = error -> error
      other -> {:error, {:amount, other}}
    end
  rescue
    ArgumentError -> {:error, :not_a_number}
  end

  def read(line), do: {:error, {:layout, line}}

  def print(entries) do
    entries
    |> Enum.sort_by(&entry(&1, :date), Date)
    |> Enum.chunk_by(&Date.beginning_of_month(entry(&1, :date)))
    |> Enum.reduce(0, fn [entry(date: first) | _] = month, balance ->
      :io.format("~36..-s~n", [Calendar.strftime(first, " %B '%y")])

      Enum.reduce(month, balance, fn entry(date: date, text: text, cents: cents), balance ->
        :io.fwrite("~2..0w ~-12ts ~10.2f ~9s~n", [date.day, String.capitalize(text), cents / 100, money(balance + cents)])
        balance + cents
      end)
    end)
  end

  defp money(cents) when cents < 0, do: "(#{money(abs(cents))})"
  defp money(cents), do: "#{div(cents, 100)}.#{cents |> rem(100) |> to_string() |> String.pad_leading(2, "0")}"
end

{good, bad} =
  """
  20240131SALARY      C0250000
  20240105RENT        D0120050
  20240229CAFÉ NOIR  D0000405
  20230229GHOST       D0000001
  2024XX01TYPO        C0000001
  20240301FEE         D12.5
  short
  """
  |> String.trim()
  |> String.split("\n")
  |> Enum.map(&Statement.read/1)
  |> Enum.split_with(&(elem(&1, 0) == :ok))

good |> Keyword.values() |> Statement.print() |> IO.inspect(label: "closing")
IO.inspect(bad)
