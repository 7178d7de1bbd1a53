# Parses cron fields into ranges and sets, and finds the next times that match.
defmodule Cron do
  @fields [minute: 0..59, hour: 0..23, day: 1..31, month: 1..12, weekday: 1..7]

  def parse(text), do: Enum.zip_with(@fields, String.split(text), fn {name, all}, spec -> {name, Enum.map(String.split(spec, ","), &part(&1, all))} end)

  defp part(spec, all) do
    destructure [span, step], String.split(spec, "/")
    destructure [from, to], if(span == "*", do: [all.first, all.last], else: span |> String.split("-") |> Enum.map(&String.to_integer/1))
    from..(to || from)//String.to_integer(step || "1")
  end

  def upcoming(cron, %NaiveDateTime{} = now) do
    values = fn name -> cron[name] |> Enum.concat() |> Enum.sort() |> Enum.dedup() end

    now
    |> NaiveDateTime.to_date()
    |> Stream.iterate(&Date.add(&1, 1))
    |> Stream.filter(&(&1.day in values.(:day) and &1.month in values.(:month) and Date.day_of_week(&1) in values.(:weekday)))
    |> Stream.flat_map(&for(h <- values.(:hour), m <- values.(:minute), do: NaiveDateTime.new!(&1, Time.new!(h, m, 0))))
    |> Stream.drop_while(&(NaiveDateTime.compare(&1, now) != :gt))
  end
end

now = ~N[2023-12-29 16:50:00]

for text <- ["*/20 9-17/4 * * 1-5", "0 0 29 2 *", "5,10-11 3 1 */6 *"] do
  cron = Cron.parse(text)
  IO.inspect(cron, width: 120)

  for at <- cron |> Cron.upcoming(now) |> Enum.take(2) do
    IO.puts("  #{NaiveDateTime.to_iso8601(at)} #{Calendar.strftime(at, "%A %j %y")} Q#{Date.quarter_of_year(at)} in #{NaiveDateTime.diff(at, now, :hour)} h")
  end
end
