# Calendar puzzles: nth weekdays, a month grid, working days and durations.
defmodule Meetup do
  @weekdays ~w(monday tuesday wednesday thursday friday saturday sunday)a |> Enum.with_index(1)

  def find(year, month, weekday, which) do
    first = Date.new!(year, month, 1)
    days = first |> Date.range(Date.end_of_month(first)) |> Enum.filter(&(Date.day_of_week(&1) == @weekdays[weekday]))

    case which do
      :teenth -> Enum.find(days, &(&1.day in 13..19))
      :last -> List.last(days)
      n -> Enum.at(days, n - 1)
    end
  end

  def grid(%Date{} = date) do
    cells = List.duplicate("", Date.day_of_week(%{date | day: 1}) - 1) ++ Enum.map(1..Date.days_in_month(date), &Integer.to_string/1)
    for week <- Enum.chunk_every(cells, 7), do: [Enum.map(week, &String.pad_leading(&1, 3)), "\n"]
  end

  def add_working_days(date, count, holidays) do
    date
    |> Stream.iterate(&Date.add(&1, 1))
    |> Stream.drop(1)
    |> Stream.reject(&(Date.day_of_week(&1) > 5 or &1 in holidays))
    |> Enum.at(count - 1)
  end

  def humanize(seconds) do
    {parts, 0} = Enum.map_reduce([d: 86_400, h: 3600, m: 60, s: 1], seconds, fn {unit, size}, left -> {{div(left, size), unit}, rem(left, size)} end)
    for({n, unit} when n > 0 <- parts, do: "#{n}#{unit}") |> Enum.join(" ")
  end
end

IO.inspect(for which <- [1, :teenth, :last, 5], do: Meetup.find(2024, 2, :friday, which))
IO.write(Meetup.grid(~D[2024-02-10]))
IO.puts(Meetup.add_working_days(~D[2024-12-20], 5, [~D[2024-12-25], ~D[2024-12-26]]))
born = ~N[1999-12-31 23:59:59]
gigasecond = NaiveDateTime.add(born, 1_000_000_000)
IO.inspect({gigasecond, NaiveDateTime.to_erl(gigasecond), gigasecond |> DateTime.from_naive!("Etc/UTC") |> DateTime.to_unix()})
IO.puts(Meetup.humanize(DateTime.diff(~U[2024-03-01 08:00:05Z], ~U[2024-02-27 06:00:00Z])))
range = Date.range(~D[2024-01-01], ~D[2024-12-31], 7)
IO.inspect({range, Enum.count(range), Enum.at(range, -1), ~D[2024-01-08] in range})
IO.inspect(for(y <- 2024..2026, m <- 1..12, :calendar.day_of_the_week(y, m, 13) == 5, do: {y, m}))
