# Plays bingo on several boards and lists them in the order in which they win.
defmodule Bingo do
  defmodule Board do
    defstruct [:id, lines: []]

    def new({text, id}) do
      rows = text |> String.split("\n", trim: true) |> Enum.map(fn row -> for n <- String.split(row), do: String.to_integer(n) end)
      %__MODULE__{id: id, lines: Enum.map(rows ++ Enum.zip_with(rows, & &1), &MapSet.new/1)}
    end

    def mark(board, n), do: update_in(board, [Access.key(:lines), Access.all()], &MapSet.delete(&1, n))
    def won?(%{lines: lines}), do: MapSet.new() in lines
    def score(%{lines: lines}), do: lines |> Enum.reduce(&MapSet.union/2) |> Enum.sum()
  end

  def winners(input) do
    [draws | boards] = String.split(input, ~r/\n{2,}/)
    {draws, _} = Code.eval_string("[#{draws}]")

    Stream.transform(draws, boards |> Enum.with_index(?A) |> Enum.map(&Board.new/1), fn
      _, [] ->
        {:halt, []}

      n, boards ->
        {won, playing} = boards |> Enum.map(&Board.mark(&1, n)) |> Enum.split_with(&Board.won?/1)
        {for(board <- won, do: {<<board.id>>, n * Board.score(board)}), playing}
    end)
  end
end

"7,4,9,5,11,17,23,2,0,14,21\n\n22 13 17\n 8  2 23\n21  9 14\n\n 3 15  0\n 9 18 13\n 7  4 11\n\n14 21 17\n10 16  5\n18  8 23\n"
|> Bingo.winners()
|> Enum.to_list()
|> IO.inspect()
