# Free slots common to people in different offsets, from ranges of minutes.
defmodule Slots do
  def minutes(<<h::binary-2, ":", m::binary-2>>), do: String.to_integer(h) * 60 + String.to_integer(m)
  def range(text, offset), do: text |> String.split("-") |> Enum.map(&minutes/1) |> then(fn [a, b] -> Range.shift(a..(b - 1)//1, -offset) end)

  def common(a, b) do
    for x <- a, y <- b, not Range.disjoint?(x, y), do: max(x.first, y.first)..min(x.last, y.last)//1
  end

  def starts(first..last//_, length), do: (div(first + 14, 15) * 15)..(last + 1 - length)//15
  def clock(minute), do: Time.from_seconds_after_midnight(minute * 60)
end

people = [{60, ~w(09:00-12:00 13:30-18:00)}, {330, ~w(12:10-20:00)}, {-180, ~w(06:00-07:20 09:00-17:00)}]
free = people |> Enum.map(fn {offset, spans} -> Enum.map(spans, &Slots.range(&1, offset)) end) |> Enum.reduce(&Slots.common/2)
IO.inspect(free)

for length <- [45, 90], span <- free do
  starts = Slots.starts(span, length)
  IO.inspect({length, starts, Range.size(starts), starts |> Enum.take(-2) |> Enum.map(&Slots.clock/1)})
end

IO.puts(Slots.clock(-30) |> Calendar.strftime("%_I:%M %p"))
IO.inspect(Time.to_seconds_after_midnight(~T[01:02:03.04]))
IO.inspect(:calendar.seconds_to_daystime(200_000))
