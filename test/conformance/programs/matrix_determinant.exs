# Expands by minors, and multiplies.
defmodule Matrix do
  def det([[x]]), do: x
  def det([row | rows]), do: row |> Enum.with_index(fn x, i -> (-1) ** i * x * det(Enum.map(rows, &List.delete_at(&1, i))) end) |> Enum.sum()
  def times(a, b), do: for(r <- a, do: Enum.zip_with(b, fn c -> Enum.zip_reduce(r, c, 0, &(&1 * &2 + &3)) end))
end

a = [[2, -3, 1], [2, 0, -1.5], [1, 4, 5]]
IO.inspect({Matrix.det(a), Matrix.det(Matrix.times(a, a))})
for row <- Matrix.times(a, a), do: IO.puts(Enum.map_join(row, &String.pad_leading("#{&1}", 7)))
