# Due dates, ageing buckets and formatted statements from the calendar modules.
defmodule Terms do
  def due(date, {:net, days}), do: date |> Date.add(days) |> weekday()
  def due(date, :end_of_next_month), do: date |> Date.end_of_month() |> Date.add(1) |> Date.end_of_month()
  def due(date, :next_week), do: date |> Date.end_of_week(:sunday) |> Date.add(2)
  defp weekday(date), do: Enum.find(Date.range(date, Date.add(date, 2)), &(Date.day_of_week(&1) < 6))
end

today = ~D[2024-03-15]
german = fn month -> Enum.at(~w(Jän Feb Mär Apr Mai Jun Jul Aug Sep Okt Nov Dez), month - 1) end

invoices =
  for {stamp, terms} <- [{"2023-12-31T23:30:00-02:00", {:net, 33}}, {"2024-01-31 08:00:00Z", :end_of_next_month}, {"2024-03-09T12:00:00.25+05:30", :next_week}, {"2024-02-30T00:00:00Z", :next_week}],
      {:ok, at, offset} <- [DateTime.from_iso8601(stamp)] do
    %{at: at, offset: offset, due: Terms.due(DateTime.to_date(at), terms)}
  end

for i <- Enum.sort_by(invoices, & &1.due, {:desc, Date}) do
  IO.puts([
    Calendar.strftime(i.at, "%-d. %b %y %I:%M%P %f | day %j, Q%q | ", abbreviated_month_names: german),
    "#{i.due} #{Date.diff(today, i.due)} #{div(i.offset, 60)}"
  ])
end

IO.inspect(invoices |> Enum.map(& &1.at) |> Enum.max(DateTime) |> DateTime.truncate(:second) |> DateTime.to_unix(:millisecond))
IO.inspect(NaiveDateTime.new!(today, ~T[23:59:59.999]) |> NaiveDateTime.add(1, :millisecond))
IO.inspect(Date.range(today, ~D[2024-01-01], -30) |> Enum.map(&Date.to_erl/1))
