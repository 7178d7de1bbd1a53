# Reads a drawing of stacked crates and moves them about.
input = """
    [D]     [Q]
[N] [C]     [R]
[Z] [M] [P] [S]
 1   2   3   4

move 1 from 2 to 1
move 3 from 1 to 3
move 2 from 4 to 1
move 1 from 1 to 2
"""

[drawing, moves] = input |> String.split("\n\n") |> Enum.map(&String.split(&1, "\n", trim: true))

stacks =
  drawing
  |> Enum.drop(-1)
  |> Enum.map(fn line -> for <<_, crate, _, _ <- line <> " ">>, do: crate end)
  |> Enum.zip_with(fn column -> Enum.drop_while(column, &(&1 == ?\s)) end)
  |> List.to_tuple()

moves = for move <- moves, do: move |> String.split() |> tl() |> Enum.take_every(2) |> Enum.map(&String.to_integer/1)

for {name, lift} <- [single: &Enum.reverse/2, bulk: &++/2] do
  moves
  |> Enum.reduce(stacks, fn [count, from, to], stacks ->
    {taken, stacks} = get_and_update_in(stacks, [Access.elem(from - 1)], &Enum.split(&1, count))
    update_in(stacks, [Access.elem(to - 1)], &lift.(taken, &1))
  end)
  |> Tuple.to_list()
  |> Enum.map(&List.first(&1, ?_))
  |> then(&IO.puts("#{name}: #{&1}"))
end
