# An ASCII Mandelbrot set computed by tasks, and an elementary automaton on one big integer.
defmodule Art do
  import Bitwise

  def escape(cx, cy, x \\ 0.0, y \\ 0.0, n \\ 0)
  def escape(_, _, x, y, n) when n == 27 or x * x + y * y > 4, do: n
  def escape(cx, cy, x, y, n), do: escape(cx, cy, x * x - y * y + cx, 2 * x * y + cy, n + 1)

  def rule(number, row, width) do
    for i <- 0..(width - 1), reduce: 0 do
      next -> next ||| (number >>> (row <<< 1 >>> i &&& 7) &&& 1) <<< i
    end
  end
end

-5..5
|> Task.async_stream(fn row -> for col <- -40..12, do: Enum.at(~c" .,:;+*%$@", div(Art.escape(col / 20, row / 5), 3)) end)
|> Stream.map(fn {:ok, line} -> [:string.trim(line, :trailing), ?\n] end)
|> Enum.into(IO.stream())

Stream.iterate(2 ** 35, &Art.rule(30, &1, 71))
|> Stream.take_every(5)
|> Stream.take(7)
|> Stream.map(&(&1 |> Integer.to_string(2) |> String.pad_leading(71, "0") |> String.replace("0", ".")))
|> Stream.each(&IO.puts/1)
|> Stream.run()
