# Prints a month as a grid and finds days by their place in it.
defmodule Almanac do
  @weekdays ~w(monday tuesday wednesday thursday friday saturday sunday)a

  def grid(year, month) do
    first = Date.new!(year, month, 1)
    blanks = List.duplicate("  ", Date.day_of_week(first) - 1)
    days = for day <- Date.range(first, Date.end_of_month(first)), do: day.day |> to_string() |> String.pad_leading(2)
    header = Enum.map_join(@weekdays, " ", &(&1 |> Atom.to_string() |> String.slice(0..1) |> String.capitalize()))
    rows = (blanks ++ days) |> Enum.chunk_every(7) |> Enum.map(&Enum.join(&1, " "))
    Enum.join([Calendar.strftime(first, "%B %Y"), header | rows], "\n")
  end

  for {name, number} <- Enum.with_index(@weekdays, 1) do
    defp number(unquote(name)), do: unquote(number)
  end

  def meetup(year, month, weekday, schedule) do
    {:ok, first} = Date.new(year, month, 1)
    dates = Stream.iterate(first, &Date.add(&1, 1)) |> Enum.take(Date.days_in_month(first))
    matching = Enum.filter(dates, &(Date.day_of_week(&1) == number(weekday)))

    case schedule do
      :last -> List.last(matching)
      :teenth -> Enum.find(matching, &(&1.day in 13..19))
      n -> Enum.at(matching, n - 1)
    end
  end
end

IO.puts(Almanac.grid(2024, 2))
for schedule <- [1, :teenth, :last, 5], do: IO.inspect(Almanac.meetup(2024, 2, :monday, schedule), label: inspect(schedule))
unlucky = for y <- 2024..2026, m <- 1..12, :calendar.day_of_the_week(y, m, 13) == 5, do: Date.from_erl!({y, m, 13})
IO.inspect(unlucky)
unlucky |> Enum.chunk_every(2, 1, :discard) |> Enum.map(fn [a, b] -> Date.diff(b, a) end) |> Enum.join(", ") |> IO.puts()
IO.inspect(Enum.min_max_by(unlucky, & &1, Date))
