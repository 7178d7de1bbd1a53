# Computes moveable feasts, ages, quarters and overlapping bookings.
defmodule Feasts do
  def easter(year) do
    {a, b, c} = {rem(year, 19), div(year, 100), rem(year, 100)}
    h = rem(19 * a + b - div(b, 4) - div(b - div(b + 8, 25) + 1, 3) + 15, 30)
    l = rem(32 + 2 * rem(b, 4) + 2 * div(c, 4) - h - rem(c, 4), 7)
    Date.add(%Date{year: year, month: 3, day: 22}, h + l - 7 * div(a + 11 * h + 22 * l, 451))
  end

  def age(%Date{} = born, %Date{year: year} = today) do
    year - born.year - if({today.month, today.day} < {born.month, born.day}, do: 1, else: 0)
  end

  def add_months(%{year: year, month: month, day: day} = date, count) do
    total = year * 12 + month - 1 + count
    {year, month} = {div(total, 12), rem(total, 12) + 1}
    %{date | year: year, month: month, day: min(day, :calendar.last_day_of_the_month(year, month))}
  end

  def overlap(%Date.Range{first: a, last: b}, %Date.Range{first: c, last: d}), do: Date.range(Enum.max([a, c], Date), Enum.min([b, d], Date), 1)

  def ordinal(n) when rem(n, 100) in 11..13, do: "#{n}th"
  def ordinal(n), do: "#{n}" <> Enum.at(~w(th st nd rd), rem(n, 10), "th")
end

months = ~w(janvier février mars avril mai juin)

for year <- [1818, 2024, 2038], date = Feasts.easter(year) do
  IO.puts("#{date} #{Calendar.strftime(date, "%-d %B", month_names: &Enum.at(months, &1 - 1))}, the #{Feasts.ordinal(Date.day_of_year(date))} day, Q#{Date.quarter_of_year(date)}")
end

IO.inspect(Enum.map([~D[2023-02-28], ~D[2023-03-01]], &Feasts.age(~D[2000-02-29], &1)))
IO.inspect(Enum.map([~D[2024-01-31], ~N[2023-12-31 10:00:00], ~U[2024-10-31 00:00:00Z]], &Feasts.add_months(&1, 4)))
stay = Date.range(~D[2024-12-28], ~D[2025-01-04])
shared = Feasts.overlap(stay, Date.range(~D[2025-01-02], ~D[2025-02-01]))
IO.inspect({shared, Enum.count(shared), Enum.empty?(Feasts.overlap(stay, Date.range(~D[2026-01-01], ~D[2026-01-02])))})
IO.inspect(stay |> Enum.group_by(&Date.beginning_of_week(&1, :sunday), & &1.day) |> Enum.sort_by(&elem(&1, 0), Date), charlists: :as_lists)
IO.inspect({Enum.reverse(stay) |> hd(), Enum.take_every(stay, 7), Enum.slice(stay, -2..-1), Enum.member?(stay, ~D[2025-01-05])})
IO.inspect(Map.take(~U[2024-01-01 00:00:00Z], [:zone_abbr]) |> Map.merge(%{}) |> Map.to_list())
