# Constraint puzzles solved by comprehensions over permutations.
defmodule Puzzle do
  def arrangements(_, 0), do: [[]]
  def arrangements(items, k), do: for(x <- items, rest <- arrangements(List.delete(items, x), k - 1), do: [x | rest])

  def houses do
    orders = arrangements([1, 2, 3, 4], 4)

    for [red, green, blue, white] <- orders,
        green == white + 1,
        [ann, bob, cy, 1 = di] <- orders,
        ann == red && abs(di - blue) == 1,
        [cat, ^bob, fox, zebra] <- orders,
        cat < fox,
        zebra not in [ann, di] do
      binding() |> Keyword.delete(:orders) |> Enum.group_by(&elem(&1, 1), &elem(&1, 0)) |> Map.new(fn {k, v} -> {k, Enum.sort(v)} end) |> Map.put(:cy, cy)
    end
  end

  def alphametic(text) do
    words = text |> String.split(~r/\W+/) |> Enum.map(&String.to_charlist/1)
    letters = words |> List.flatten() |> Enum.uniq()

    Enum.find_value(arrangements(Enum.to_list(0..9), length(letters)), fn digits ->
      key = letters |> Enum.zip(digits) |> Map.new()
      [sum | terms] = words |> Enum.reverse() |> Enum.map(fn word -> word |> Enum.map(&key[&1]) |> Integer.undigits() end)
      unless Enum.sum(terms) != sum or Enum.any?(words, &(key[hd(&1)] == 0)), do: Map.new(key, fn {k, v} -> {<<k>>, v} end)
    end)
  end
end

IO.inspect(Puzzle.houses())
IO.inspect(Enum.map(["I + BB == ILL", "TO + GO == OUT", "A == B"], &Puzzle.alphametic/1))
IO.inspect(for a <- 1..30, b <- a..30, c = :math.sqrt(a * a + b * b), c == trunc(c), Integer.gcd(a, b) == 1, do: {a, b, c})
