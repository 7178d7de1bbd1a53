# A busy beaver on a map, and an elementary cellular automaton on bits.
defmodule Turing do
  def run(spec) do
    rules =
      for {row, state} <- spec |> String.split("_") |> Enum.with_index(?A),
          {<<write, move, next>>, read} <- Enum.with_index(for <<rule::binary-3 <- row>>, do: rule),
          into: %{},
          do: {{state, read}, {write - ?0, if(move == ?R, do: +1, else: -1), next}}

    loop = fn
      _, ?Z, _, tape, steps ->
        %{steps: steps, ones: tape |> Map.values() |> Enum.sum(), span: tape |> Map.keys() |> Enum.min_max()}

      loop, state, head, tape, steps ->
        %{{^state, 0} => blank, {^state, 1} => marked} = rules
        {write, move, next} = if tape[head] == 1, do: marked, else: blank
        loop.(loop, next, head + move, Map.put(tape, head, write), steps + 1)
    end

    loop.(loop, ?A, 0, %{}, 0)
  end
end

defmodule Wolfram do
  def step(cells, rule), do: windows(<<0::1, cells::bits, 0::1>>, <<rule>>, <<>>)

  defp windows(<<key::3, _::bits>> = cells, table, acc) do
    skip = 7 - key
    <<_::size(skip), alive::1, _::bits>> = table
    <<_::1, rest::bits>> = cells
    windows(rest, table, <<acc::bits, alive::1>>)
  end

  defp windows(_, _, acc), do: acc
end

IO.inspect(Enum.map(["1RB1LB_1LA1RZ", "1RB1LB_1LA0LC_1RZ1LD_1RD0RA"], &Turing.run/1))

<<0::10, 1::1, 0::10>>
|> Stream.iterate(&Wolfram.step(&1, 30))
|> Stream.map(fn row -> [for(<<bit::1 <- row>>, do: Enum.at(~w(· ▲), bit)), ?\n] end)
|> Stream.take(8)
|> Enum.into(IO.stream(:stdio, :line))
