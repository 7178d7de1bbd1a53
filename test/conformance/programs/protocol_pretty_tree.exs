# A protocol draws nested data.
defprotocol Draw do
  def lines(term)
end

defimpl Draw, for: [Integer, Atom, BitString], do: def(lines(x), do: [inspect(x)])

defimpl Draw, for: [List, Map] do
  def lines(items) do
    {init, last} = items |> Enum.map(&Draw.lines/1) |> Enum.split(-1)
    [inspect(@for) | Enum.flat_map(init, &indent(&1, "├ ", "│ ")) ++ Enum.flat_map(last, &indent(&1, "└ ", "  "))]
  end

  defp indent([first | rest], a, b), do: [a <> first | Enum.map(rest, &(b <> &1))]
end

defimpl Draw, for: Tuple do
  def lines({key, value}), do: List.update_at(Draw.lines(value), 0, &"#{key}: #{&1}")
end

%{a: [1, [], "x"], b: %{c: nil}} |> Draw.lines() |> Enum.each(&IO.puts/1)
