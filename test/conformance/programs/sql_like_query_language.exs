# Lexes a query from a charlist, parses it by patterns and runs it over rows.
defmodule Query do
  @keywords ~w(select from where order by desc and like limit)

  def lex([]), do: []
  def lex([?\s | rest]), do: lex(rest)
  def lex([?, | rest]), do: lex(rest)
  def lex(~c">=" ++ rest), do: [:>= | lex(rest)]
  def lex([op | rest]) when op in ~c"<>", do: [List.to_atom([op]) | lex(rest)]

  def lex([?' | rest]) do
    {text, [?' | rest]} = Enum.split_while(rest, &(&1 != ?'))
    [{:value, List.to_string(text)} | lex(rest)]
  end

  def lex([digit | _] = chars) when digit in ?0..?9 do
    {value, rest} = with {:error, :no_float} <- :string.to_float(chars), do: :string.to_integer(chars)
    [{:value, value} | lex(rest)]
  end

  def lex(chars) do
    {word, rest} = :lists.splitwith(&(&1 in ?a..?z or &1 in ?A..?Z), chars)
    word = word |> :string.lowercase() |> to_string()
    [if(word in @keywords, do: String.to_atom(word), else: {:name, String.to_atom(word)}) | lex(rest)]
  end

  def run(text, rows) do
    [:select | tokens] = text |> String.to_charlist() |> lex()
    {columns, [:from, _ | clauses]} = Enum.split_while(tokens, &is_tuple/1)
    for row <- clauses(clauses, rows), do: for({:name, column} <- columns, do: {column, row[column]})
  end

  defp clauses([], rows), do: rows
  defp clauses([:limit, {:value, n}], rows), do: Enum.take(rows, n)
  defp clauses([:order, :by, {:name, key}, :desc | rest], rows), do: clauses(rest, Enum.sort_by(rows, & &1[key], :desc))
  defp clauses([word, {:name, key}, op, {:value, value} | rest], rows) when word in [:where, :and], do: clauses(rest, Enum.filter(rows, &test(op, &1[key], value)))

  defp test(:like, text, pattern), do: text =~ ~r/\A#{pattern |> Regex.escape() |> String.replace("%", ".*") |> String.replace("_", ".")}\z/iu
  defp test(op, %Date{} = date, text), do: test(op, Date.to_erl(date), text |> Date.from_iso8601!() |> Date.to_erl())
  defp test(op, a, b), do: Function.capture(:erlang, op, 2).(a, b)
end

rows = for {name, kg, day} <- [{"Åse", 12.5, 3}, {"Asa (jr.)", 40, 9}, {"Bo", 7, 27}, {"åke", 33.25, 15}], do: %{name: name, kg: kg, hired: Date.new!(2020, 6, day)}

for text <- ["SELECT name, kg FROM m WHERE kg >= 12.5 ORDER BY kg DESC LIMIT 2", "select name from m where name like 'å_e'", "select hired from m where hired > '2020-06-08' and name like '%(jr.)'"] do
  IO.inspect(Query.run(text, rows))
end
