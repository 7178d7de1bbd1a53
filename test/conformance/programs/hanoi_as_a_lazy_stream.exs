# Towers of Hanoi as a lazy stream of moves, replayed on pegs with nested access.
defmodule Hanoi do
  def moves(0, _, _, _), do: []

  def moves(n, from, to, via) do
    Stream.flat_map([:before, :move, :after], fn
      :before -> moves(n - 1, from, via, to)
      :move -> [{n, from, to}]
      :after -> moves(n - 1, via, to, from)
    end)
  end

  def play(pegs, {disc, from, to}) do
    {^disc, pegs} = get_and_update_in(pegs[from], fn [top | rest] -> {top, rest} end)
    update_in(pegs[to], &[disc | &1])
  end
end

start = [a: Enum.to_list(1..3), b: [], c: []]

Hanoi.moves(3, :a, :c, :b)
|> Stream.scan(start, &Hanoi.play(&2, &1))
|> Stream.with_index(1)
|> Enum.each(fn {pegs, n} -> IO.puts("#{n}: #{inspect(pegs, charlists: :as_lists)}") end)

Hanoi.moves(64, :a, :c, :b) |> Stream.drop(1000) |> Enum.take(3) |> IO.inspect()
IO.puts(Integer.pow(2, 64) - 1)
