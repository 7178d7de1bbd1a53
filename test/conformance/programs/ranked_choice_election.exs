# Instant run-off rounds with a formatted table, ties broken by term order.
defmodule Election do
  def rounds(ballots) do
    tally = ballots |> Enum.reject(&match?({_, []}, &1)) |> Enum.group_by(&hd(elem(&1, 1)), &elem(&1, 0)) |> Enum.map(fn {c, ns} -> {c, Enum.sum(ns)} end)
    total = tally |> Keyword.values() |> Enum.sum()
    ranked = Enum.sort(tally, fn {a, x}, {b, y} -> {-x, a} <= {-y, b} end)

    case {hd(ranked), List.last(ranked)} do
      {{_, votes}, _} when votes * 2 > total -> [{ranked, total}]
      {_, {loser, _}} -> [{ranked, total} | rounds(for {n, order} <- ballots, do: {n, order -- [loser]})]
    end
  end
end

ballots =
  ~S"""
  14: oak > ash > elm
   9: ash > elm
   9: elm > ash > oak
   4: yew > elm
   1: yew
  """
  |> String.split("\n", trim: true)
  |> Enum.map(fn line ->
    {count, ": " <> order} = line |> String.trim_leading() |> Integer.parse()
    {count, order |> String.split(" > ") |> Enum.map(&String.to_atom/1)}
  end)

for {{ranked, total}, n} <- Enum.with_index(Election.rounds(ballots), 1) do
  cells = Enum.map_intersperse(ranked, " | ", fn {name, votes} -> :io_lib.format("~s ~5.1f%", [name, 100 * votes / total]) end)
  IO.puts(IO.ANSI.format([:bright, "round #{n} ", :reset, cells], false))
end
