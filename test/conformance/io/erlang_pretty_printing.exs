# Pins where ~p breaks lines and how far it indents.
long = Enum.to_list(1000..1030)

for term <- [
      long,
      {:ok, long},
      {:error, {:something_long_here, long}, "abc"},
      {:a_rather_long_tag, {:and_then_a_longer_one, {:and_a_third, long}}},
      %{alpha: long, beta: %{gamma: String.duplicate("x", 70)}},
      Map.new(1..20, &{&1, &1 * 1000}),
      Enum.map(1..12, &{:point, &1}),
      Enum.map(1..12, &"binary #{&1}"),
      :binary.copy(<<200, 1>>, 30),
      {1, long, 2, [a: long]},
      [:a, {:b, 1}, :c, :d, long, :e, :f],
      {:a, :b, {:c, long}},
      long ++ :tail
    ] do
  :io.format("ab: ~p~n", [term])
end

for width <- 18..24, do: :io.format("~*p~n", [width, Enum.take(long, 8)])
:io.format("~0p~n", [long])
