# An L-system expanded by String.replace and walked by a turtle with a stack.
defmodule Turtle do
  def walk(program) do
    for <<op <- program>>, reduce: {{0.0, 0.0, 90}, [], []} do
      {{x, y, angle} = now, stack, points} ->
        case op do
          ?F ->
            radians = angle * :math.pi() / 180
            {nx, ny} = {x + :math.cos(radians), y + :math.sin(radians)}
            {{nx, ny, angle}, stack, [{round(nx * 2), round(ny)} | points]}

          turn when turn in ~c"+-" -> {put_elem(now, 2, angle + (44 - turn) * 25), stack, points}
          ?[ -> {now, [now | stack], points}
          ?] -> {hd(stack), tl(stack), points}
          _ -> {now, stack, points}
        end
    end
  end
end

rules = %{"X" => "F[+X][-X]FX", "F" => "FF"}
program = "X" |> Stream.iterate(&String.replace(&1, Map.keys(rules), fn s -> rules[s] end)) |> Enum.at(3)
{_, [], points} = Turtle.walk(program)
{xs, ys} = Enum.unzip(points)
for y <- Enum.max(ys)..1//-1, do: IO.puts(for x <- Enum.min(xs)..Enum.max(xs), do: ({x, y} in points && "*") || " ")
