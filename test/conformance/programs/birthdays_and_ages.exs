# Ages, next birthdays, ISO weeks and Friday the thirteenths.
defmodule Birthday do
  def in_year(%Date{month: 2, day: 29} = born, year), do: with({:ok, d} <- Date.new(year, 2, 29), do: d, else: ({:error, :invalid_date} -> %{born | year: year, day: 28}))
  def in_year(born, year), do: %Date{born | year: year}

  def next(born, today) do
    today.year..(today.year + 1) |> Enum.map(&in_year(born, &1)) |> Enum.find(&(Date.compare(&1, today) != :lt))
  end
end

today = ~D[2026-12-30]

for born <- [~D[1992-02-29], ~D[2000-12-30], Date.from_gregorian_days(719_528), ~D[-0044-01-02]] do
  next = Birthday.next(born, today)
  IO.inspect({born, next.year - born.year, Calendar.strftime(next, "%A %e %B" |> String.replace("%e", "%_d")), next |> Date.to_erl() |> :calendar.iso_week_number(), Date.day_of_era(born)})
end

for(year <- 2026..2028, month <- 1..12, :calendar.day_of_the_week(year, month, 13) == 5, do: Date.new!(year, month, 13))
|> Enum.group_by(& &1.year, &Date.to_iso8601(&1, :basic))
|> IO.inspect()

moment = NaiveDateTime.add(~N[1992-02-29 06:00:00], 10 ** 9)
IO.inspect({moment, NaiveDateTime.diff(moment, ~N[2000-01-01 00:00:00], :day), DateTime.from_naive!(moment, "Etc/UTC") |> DateTime.to_iso8601(:extended, 3600)})
IO.inspect(DateTime.shift_zone(~U[2020-01-01 00:00:00Z], "Europe/Oslo"))
