# Parses cron expressions at compile time and lists when they next fire.
defmodule Cron do
  @fields [minute: 0..59, hour: 0..23, day: 1..31, month: 1..12, weekday: 1..7]
  defstruct Keyword.keys(@fields)

  defmacro sigil_K({:<<>>, _, [text]}, _flags), do: text |> parse!() |> Macro.escape()

  def parse!(text) do
    values = for {{name, range}, part} <- Enum.zip(@fields, String.split(text)), do: {name, part |> String.split(",") |> Enum.flat_map(&expand(&1, range))}
    struct!(__MODULE__, values)
  end

  defp expand("*", range), do: range
  defp expand("*/" <> step, first..last//_), do: first..last//String.to_integer(step)

  defp expand(part, range) do
    destructure [first, last], part |> String.split("-") |> Enum.map(&String.to_integer/1)
    unless first in range, do: raise(ArgumentError, message: "#{first} is outside #{inspect(range)}")
    first..(last || first)
  end

  def runs(%__MODULE__{} = cron, from) do
    from
    |> NaiveDateTime.to_date()
    |> Stream.iterate(&Date.add(&1, 1))
    |> Stream.filter(&(&1.day in cron.day and &1.month in cron.month and Date.day_of_week(&1) in cron.weekday))
    |> Stream.flat_map(fn date -> for h <- cron.hour, m <- cron.minute, do: NaiveDateTime.new!(date, %Time{hour: h, minute: m, second: 0}) end)
    |> Stream.drop_while(&(NaiveDateTime.compare(&1, from) != :gt))
  end
end

defmodule Jobs do
  import Cron
  def all, do: [report: ~K"*/20 9-10 * * 1-5", leap: ~K"0 0 29 2 *", unlucky: ~K"30 23 13 * 5"]
end

for {name, cron} <- Jobs.all() do
  IO.inspect(cron |> Cron.runs(~N[2024-03-01 10:30:00]) |> Enum.take(3), label: name)
end

try do
  Cron.parse!("61 * * * *")
rescue
  error in ArgumentError -> IO.puts(error.message)
end
