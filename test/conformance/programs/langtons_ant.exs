# Walks a set of black cells.
step = fn {{x, y} = at, {dx, dy}, black} ->
  {{dx, dy}, black} = if at in black, do: {{dy, -dx}, MapSet.delete(black, at)}, else: {{-dy, dx}, MapSet.put(black, at)}
  {{x + dx, y + dy}, {dx, dy}, black}
end

{_, _, black} = {{0, 0}, {0, -1}, MapSet.new()} |> Stream.iterate(step) |> Enum.at(400)
{{x0, _}, {x1, _}} = Enum.min_max_by(black, &elem(&1, 0))
{y0, y1} = black |> Enum.map(&elem(&1, 1)) |> Enum.min_max()
for y <- y0..y1, do: IO.puts(for x <- x0..x1, into: "", do: if({x, y} in black, do: "█", else: "·"))
