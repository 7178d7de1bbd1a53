# Two exercises in one: a roster kept sorted, and a robot driven by letters.
defmodule School do
  def add(school, name, grade) do
    if List.keymember?(school, name, 1), do: {:error, school}, else: {:ok, :ordsets.add_element({grade, name}, school)}
  end
end

defmodule Robot do
  @headings [:north, :east, :south, :west]
  defguardp is_position(p) when tuple_size(p) == 2 and is_integer(elem(p, 0)) and is_integer(elem(p, 1))

  def create(heading \\ :north, position \\ {0, 0})
  def create(heading, _) when heading not in @headings, do: {:error, "invalid direction"}
  def create(heading, position) when is_position(position), do: {heading, position}
  def create(_, _), do: {:error, "invalid position"}

  for [a, b] <- Enum.chunk_every(@headings, 2, 1, @headings) do
    def run({unquote(a), p}, "R" <> rest), do: run({unquote(b), p}, rest)
    def run({unquote(b), p}, "L" <> rest), do: run({unquote(a), p}, rest)
  end

  def run({h, {x, y}}, "A" <> rest), do: run({h, [north: {x, y + 1}, east: {x + 1, y}, south: {x, y - 1}, west: {x - 1, y}][h]}, rest)
  def run(robot, ""), do: robot
  def run(_, _), do: {:error, "invalid instruction"}
end

IO.inspect(Enum.map_reduce([{"Zoe", 2}, {"Al", 5}, {"Zoe", 1}, {"Bo", 2}], [], fn {n, g}, s -> School.add(s, n, g) end))
IO.inspect([Robot.create(:up), Robot.create(:east, [0, 0]), Robot.create(:east, {0, 0.0}), Robot.run(Robot.create(), "RAALAL"), Robot.run(Robot.create(), "AX")])
