# The 24 game over quoted arithmetic, printed with the parentheses that it needs.
defmodule TwentyFour do
  def solve(numbers) do
    numbers |> Enum.map(&{&1, &1}) |> search() |> Enum.map(&Macro.to_string/1) |> Enum.uniq() |> Enum.sort() |> Enum.take(3)
  end

  defp search([{value, ast}]), do: if(abs(value - 24) < 1.0e-9, do: [ast], else: [])

  defp search(items) do
    for {x, left} = a <- items,
        {y, right} = b <- items -- [a],
        op <- ~w(+ - * /)a,
        not (op == :/ and y == 0),
        found <- search([{apply(Kernel, op, [x, y]), {op, [], [left, right]}} | items -- [a, b]]),
        do: found
  end
end

for numbers <- [[3, 3, 8, 8], [1, 5, 5, 5], [4, 7, 8, 8], [1, 1, 1, 1]] do
  case TwentyFour.solve(numbers) do
    [] -> IO.puts("none")
    [first | _] = all -> IO.inspect({all, first |> Code.eval_string() |> elem(0)})
  end
end
