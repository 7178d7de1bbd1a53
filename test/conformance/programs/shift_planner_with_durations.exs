# Plans working hours across weekends, and says how long ago things were.
defmodule Planner do
  @opens ~T[09:00:00]
  @closes ~T[17:30:00]
  @holidays MapSet.new([~D[2024-12-25], ~D[2024-12-26]])

  def due(%NaiveDateTime{} = from, minutes) do
    date = NaiveDateTime.to_date(from)
    time = Enum.max([NaiveDateTime.to_time(from), @opens], Time)
    left = if workday?(date), do: max(div(Time.diff(@closes, time), 60), 0), else: 0

    if minutes <= left,
      do: NaiveDateTime.new!(date, time) |> NaiveDateTime.add(minutes * 60),
      else: due(NaiveDateTime.new!(Date.add(date, 1), @opens), minutes - left)
  end

  defp workday?(date), do: Date.day_of_week(date) not in [6, 7] and date not in @holidays

  def ago(seconds) do
    {days, {hours, minutes, rest}} = :calendar.seconds_to_daystime(seconds)

    parts =
      for {n, unit} <- [{days, "day"}, {hours, "hour"}, {minutes, "minute"}, {rest, "second"}], n > 0 do
        "#{n} #{unit}#{if n > 1, do: "s"}"
      end

    case Enum.split(parts, -1) do
      {[], []} -> "now"
      {[], [one]} -> one
      {most, [last]} -> Enum.join(most, ", ") <> " and " <> last
    end
  end
end

for {from, minutes} <- [{~N[2024-12-20 16:00:00], 240}, {~N[2024-12-24 07:15:00], 600}, {~N[2024-02-28 17:30:00], 1}] do
  due = Planner.due(from, minutes)
  IO.puts("#{Calendar.strftime(due, "%a %-d %b, %-I:%M %P")} (#{Planner.ago(NaiveDateTime.diff(due, from))})")
end

birth = ~N[1990-05-17 04:00:00]
IO.inspect(birth |> NaiveDateTime.add(10 ** 9) |> NaiveDateTime.to_erl())
IO.inspect(%{birth | year: 2000} > ~N[2024-01-01 00:00:00], label: "structural comparison")
%Date{year: year, month: month} = Date.beginning_of_week(~D[2025-01-01])
IO.inspect({year, month, :calendar.iso_week_number({2024, 12, 30})})
