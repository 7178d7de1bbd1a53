# Groups dates by ISO week and weekday.
Date.range(~D[2020-12-24], ~D[2021-01-12], 2)
|> Enum.reject(&(Date.day_of_week(&1) in [6, 7]))
|> Enum.zip(Stream.cycle(~w(ana bo cy)))
|> Enum.group_by(fn {date, _} -> :calendar.iso_week_number(Date.to_erl(date)) end)
|> Enum.each(fn {{year, week}, days} ->
  IO.puts("#{year}-W#{week}: " <> Enum.map_join(days, ", ", fn {d, who} -> Calendar.strftime(d, "%a %-d %b ") <> who end))
end)
