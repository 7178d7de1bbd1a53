# Two small exercises with structs, guards and String.Chars.
defmodule Clock do
  defstruct hour: 0, minute: 0
  @day 24 * 60

  def new(hour, minute) do
    total = Integer.mod(hour * 60 + minute, @day)
    %Clock{hour: Integer.floor_div(total, 60), minute: rem(total, 60)}
  end

  def add(%Clock{hour: h, minute: m}, minutes), do: new(h, m + minutes)

  defimpl String.Chars, for: __MODULE__ do
    def to_string(%@for{hour: h, minute: m}), do: "~2..0B:~2..0B" |> :io_lib.format([h, m]) |> List.to_string()
  end

  defimpl List.Chars do
    def to_charlist(clock), do: ~c"#{clock.hour}h"
  end
end

defmodule Robot do
  @directions [:north, :east, :south, :west]
  defguardp is_position(p) when tuple_size(p) == 2 and is_integer(elem(p, 0)) and is_integer(elem(p, 1))

  def create(direction \\ :north, position \\ {0, 0})
  def create(direction, _) when direction not in @directions, do: {:error, "invalid direction"}
  def create(direction, position) when is_position(position), do: %{direction: direction, position: position}
  def create(_, _), do: {:error, "invalid position"}

  def simulate(robot, ""), do: robot

  for [from, to] <- Enum.chunk_every(@directions, 2, 1, @directions) do
    def simulate(%{direction: unquote(from)} = r, "R" <> rest), do: simulate(%{r | direction: unquote(to)}, rest)
    def simulate(%{direction: unquote(to)} = r, "L" <> rest), do: simulate(%{r | direction: unquote(from)}, rest)
  end

  def simulate(%{position: {x, y}, direction: d} = r, "A" <> rest),
    do: simulate(%{r | position: [north: {x, y + 1}, east: {x + 1, y}, south: {x, y - 1}, west: {x - 1, y}][d]}, rest)

  def simulate(_, _), do: {:error, "invalid instruction"}
end

IO.puts(Enum.join([Clock.new(-25, -160), Clock.new(201, 3001), Clock.new(0, 3) |> Clock.add(-4)], " "))
IO.puts(to_charlist(Clock.new(7, 0)))
IO.inspect([Robot.create(:up), Robot.create(:east, "0,0"), Robot.create() |> Robot.simulate("LAAARALA"), Robot.simulate(Robot.create(), "AX")])
