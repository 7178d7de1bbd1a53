# Parses paragraphs with named captures and simulates rounds over a map of structs.
defmodule Monkey do
  defstruct [:items, :operation, :divisor, :targets, inspected: 0]

  @pattern ~r/Monkey\ (?<id>\d+):\s+ holds\ (?<items>[\d,\ ]+)\s+
              new\ =\ old\ (?<op>[*+])\ (?<arg>\w+)\s+ by\ (?<by>\d+)\ \?\ (?<yes>\d+)\ :\ (?<no>\d+)/x

  def parse(text) do
    %{"op" => op, "arg" => arg} = fields = Regex.named_captures(@pattern, text)
    int = &String.to_integer(fields[&1])
    fun = Function.capture(:erlang, String.to_existing_atom(op), 2)

    {int.("id"),
     %__MODULE__{
       items: fields["items"] |> String.split([",", " "], trim: true) |> Enum.map(&String.to_integer/1),
       operation: if(arg == "old", do: &fun.(&1, &1), else: &fun.(&1, int.("arg"))),
       divisor: int.("by"),
       targets: %{true => int.("yes"), false => int.("no")}
     }}
  end

  def round(monkeys, calm) do
    Enum.reduce(0..(map_size(monkeys) - 1), monkeys, fn id, monkeys ->
      {items, monkeys} = get_and_update_in(monkeys[id].items, &{&1, []})
      monkeys = update_in(monkeys[id].inspected, &(&1 + length(items)))
      %Monkey{operation: operation, divisor: divisor, targets: targets} = monkeys[id]

      for item <- items, worry = calm.(operation.(item)), reduce: monkeys do
        acc -> update_in(acc, [targets[rem(worry, divisor) == 0], Access.key(:items)], &(&1 ++ [worry]))
      end
    end)
  end
end

monkeys =
  """
  Monkey 0:
    holds 71, 86
    new = old * 13
    by 19 ? 1 : 2

  Monkey 1:
    holds 66, 50, 90
    new = old + 3
    by 2 ? 2 : 0

  Monkey 2:
    holds 97
    new = old * old
    by 13 ? 0 : 1
  """
  |> String.split("\n\n")
  |> Map.new(&Monkey.parse/1)

modulus = monkeys |> Map.values() |> Enum.map(& &1.divisor) |> Enum.reduce(&*/2)

for {rounds, calm} <- [{5, &div(&1, 3)}, {500, &rem(&1, modulus)}] do
  1..rounds
  |> Enum.reduce(monkeys, fn _, acc -> Monkey.round(acc, calm) end)
  |> Enum.map(fn {_, m} -> m.inspected end)
  |> tap(&IO.inspect(&1, charlists: :as_lists))
  |> Enum.sort(&(&1 >= &2))
  |> then(fn [a, b | _] -> IO.puts(a * b) end)
end
