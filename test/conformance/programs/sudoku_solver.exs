# Backtracking over the most constrained cell.
defmodule Sudoku do
  @cells for r <- 0..8, c <- 0..8, do: {r, c}
  @peers Map.new(@cells, fn {r, c} = cell ->
           {cell,
            for({r2, c2} = other <- @cells, other != cell, r == r2 or c == c2 or {div(r, 3), div(c, 3)} == {div(r2, 3), div(c2, 3)}, do: other)}
         end)

  def parse(text) do
    for {cell, digit} <- Enum.zip(@cells, for(<<c <- text>>, c in ?1..?9 or c == ?., do: c)), digit != ?., into: %{} do
      {cell, digit - ?0}
    end
  end

  def solve(board) when map_size(board) == 81, do: board

  def solve(board) do
    {cell, options} =
      @cells
      |> Enum.reject(&Map.has_key?(board, &1))
      |> Enum.map(&{&1, Enum.to_list(1..9) -- Enum.map(@peers[&1], fn peer -> board[peer] end)})
      |> Enum.min_by(fn {_, options} -> length(options) end)

    Enum.find_value(options, &solve(Map.put(board, cell, &1)))
  end

  def render(board) do
    @cells
    |> Enum.map(&Map.get(board, &1, "."))
    |> Enum.chunk_every(9)
    |> Enum.map(fn row -> row |> Enum.chunk_every(3) |> Enum.map_join(" | ", &Enum.join(&1, " ")) end)
    |> Enum.chunk_every(3)
    |> Enum.intersperse([String.duplicate("-", 21)])
    |> List.flatten()
    |> Enum.join("\n")
  end
end

"""
1.3 .5. 7.9
.5. 7.9 .2.
7.9 .2. 4.6
.3. 5.7 .9.
5.7 .9. 2.4
.9. 2.4 .6.
3.5 .7. 9.2
.7. 9.2 .4.
9.2 .4. 6.8
"""
|> Sudoku.parse()
|> Sudoku.solve()
|> Sudoku.render()
|> IO.puts()
