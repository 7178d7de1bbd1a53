# Tallies match results into an aligned league table.
defmodule Tournament do
  @columns ~w(mp w d l p)a
  @blank Map.from_keys(@columns, 0)
  @outcomes %{"win" => {:w, :l}, "loss" => {:l, :w}, "draw" => {:d, :d}}

  def tally(input) do
    input
    |> Stream.map(&String.split(&1, ";"))
    |> Stream.flat_map(fn
      [home, away, result] when is_map_key(@outcomes, result) -> Enum.zip([home, away], Tuple.to_list(@outcomes[result]))
      _ -> []
    end)
    |> Enum.reduce(%{}, fn {team, outcome}, table ->
      gain = %{outcome => 1, mp: 1, p: Keyword.get([w: 3, d: 1], outcome, 0)}
      Map.put(table, team, Map.merge(table[team] || @blank, gain, fn _k, a, b -> a + b end))
    end)
    |> Enum.sort(fn {a, %{p: x}}, {b, %{p: y}} -> x > y or (x == y and a <= b) end)
    |> Enum.map(fn {team, stats} -> [team | Enum.map(@columns, &stats[&1])] end)
    |> then(&[["Team" | Enum.map(@columns, fn c -> c |> Atom.to_string() |> String.upcase() end)] | &1])
    |> Enum.map_join("\n", &:io_lib.format("~-22ts | ~2s | ~2s | ~2s | ~2s | ~2s", Enum.map(&1, fn x -> "#{x}" end)))
  end

  def fixtures([fixed | rest]) do
    rest
    |> Stream.iterate(&Enum.slide(&1, -1, 0))
    |> Stream.map(fn others ->
      {home, away} = Enum.split([fixed | others], div(length(others) + 1, 2))
      Enum.zip(home, Enum.reverse(away))
    end)
    |> Enum.take(length(rest))
  end
end

rounds = Tournament.fixtures(["Åland Otters", "Bergen Bees", "Córdoba Cats", "Dundee Ducks"])
IO.inspect(rounds)

rounds
|> Enum.concat()
|> Enum.zip_with(Stream.cycle(~w(win draw loss win rain)), fn {a, b}, result -> Enum.join([a, b, result], ";") end)
|> Tournament.tally()
|> IO.puts()
