# Reading and writing a chess position, and listing the moves of sliding pieces.
defmodule Fen do
  @glyphs Map.new(Enum.zip(~c"KQRBNPkqrbnp", ?♔..?♟))
  @rays %{?r => [{1, 0}, {0, 1}, {-1, 0}, {0, -1}], ?b => for(x <- [-1, 1], y <- [-1, 1], do: {x, y})}

  def read(text) do
    for {row, rank} <- Enum.zip(String.split(text, "/"), 8..1//-1),
        {piece, file} when piece != ?. <- Regex.replace(~r/\d/, row, &String.duplicate(".", String.to_integer(&1))) |> to_charlist() |> Enum.with_index(?a),
        into: %{},
        do: {{file, rank}, piece}
  end

  def draw(board), do: for(rank <- 8..1//-1, do: [for(file <- ?a..?h, do: @glyphs[board[{file, rank}]] || ?·), ?\n])

  def write(board) do
    Enum.map_join(8..1//-1, "/", fn rank ->
      ?a..?h |> Enum.map(&board[{&1, rank}]) |> Enum.chunk_by(& &1) |> Enum.map(&if(hd(&1), do: &1, else: ?0 + length(&1)))
    end)
  end

  def moves(board, {file, rank} = from) do
    for {dx, dy} <- @rays[:string.to_lower(board[from])], {f, r} <- Enum.take_while(Enum.map(1..7, &{file + &1 * dx, rank + &1 * dy}), &free?(board, &1)), do: :"#{[f]}#{r}"
  end

  defp free?(board, {f, r} = at), do: f in ?a..?h and r in 1..8 and at not in Map.keys(board)
end

board = Fen.read("r3k2r/pp3ppp/8/3B4/8/8/PP3PPP/R3K2R")
IO.write(Fen.draw(board))
IO.puts(Fen.write(board))
IO.inspect([Fen.moves(board, {?d, 5}), Fen.moves(board, {?a, 8})])
