# Parses a ledger, validates it with `with`, and prints a table by month.
defmodule Entry do
  @enforce_keys [:date, :cents]
  defstruct [:date, :cents, note: "", tags: []]

  def parse(line) do
    with [date, amount, note] <- String.split(line, ";", parts: 3),
         {:date, {:ok, date}} <- {:date, Date.from_iso8601(date)},
         {amount, ""} <- Float.parse(amount) do
      tags = for [_, tag] <- Regex.scan(~r/#(\w+)/, note), do: String.to_atom(tag)
      {:ok, %Entry{date: date, cents: round(amount * 100), note: note |> String.replace(~r/ ?#\w+/, ""), tags: tags}}
    else
      {:date, {:error, reason}} -> {:error, reason}
      parts when is_list(parts) -> {:error, {:columns, length(parts)}}
      _ -> {:error, :amount}
    end
  end

  def money(cents) do
    whole = cents |> abs() |> div(100) |> Integer.to_charlist() |> Enum.reverse() |> Enum.chunk_every(3) |> Enum.join(",") |> String.reverse()
    text = "$#{whole}.#{cents |> abs() |> rem(100) |> to_string() |> String.pad_leading(2, "0")}"
    if cents < 0, do: "(#{text})", else: text <> " "
  end

  defimpl String.Chars do
    def to_string(e),
      do: "#{Calendar.strftime(e.date, "%a %d %b")} | #{String.pad_trailing(e.note, 16)}|#{String.pad_leading(Entry.money(e.cents), 15)}"
  end
end

%{ok: entries, error: errors} =
  """
  2024-02-29;-12.5;Lunch #food
  2024-01-31;1234567.89;Sale of flat #home #rare
  2023-02-29;1;Never
  2024-02-01;-950;Rent #home
  2024-01-05;ten;Words
  2024-01-06
  """
  |> String.split("\n", trim: true)
  |> Enum.map(&Entry.parse/1)
  |> Enum.group_by(&elem(&1, 0), &elem(&1, 1))

entries
|> Enum.sort_by(& &1.date, Date)
|> Enum.chunk_by(&Date.beginning_of_month(&1.date))
|> Enum.each(fn [first | _] = month ->
  IO.puts(Calendar.strftime(first.date, "%B %Y") |> String.upcase())
  Enum.each(month, &IO.puts/1)
end)

IO.inspect(errors)
IO.inspect(for(e <- entries, tag <- e.tags, reduce: %{}, do: (acc -> update_in(acc[tag], &((&1 || 0) + e.cents)))))
IO.inspect(Enum.take(entries, 2))
