# Fills templates with dotted lookups, filters and repeated sections.
defmodule Template do
  def render(template, data) do
    template
    |> then(&Regex.replace(~r/\{\{#(\w+)\}\}(.*?)\{\{\/\1\}\}/s, &1, fn _, key, body -> section(body, data[key], data) end))
    |> then(&Regex.replace(~r/\{\{\s*(.+?)\s*\}\}/, &1, fn _, expression -> evaluate(expression, data) end))
  end

  defp section(body, items, data) when is_list(items), do: Enum.map_join(items, &render(body, Map.merge(data, &1)))
  defp section(_body, falsy, _data) when falsy in [nil, false], do: ""
  defp section(body, _, data), do: render(body, data)

  defp evaluate(expression, data) do
    [path | filters] = expression |> String.split("|") |> Enum.map(&String.trim/1)
    filters |> Enum.reduce(get_in(data, String.split(path, ".")), &filter(String.split(&1, ":", parts: 2), &2)) |> to_string()
  end

  defp filter(["title"], text), do: text |> String.split(~r/\b/u) |> Enum.map_join(&String.capitalize/1)
  defp filter(["camel"], text), do: Macro.camelize(text)
  defp filter(["snake"], text), do: Macro.underscore(text)
  defp filter(["round", places], x), do: Float.round(x / 1, String.to_integer(places))
  defp filter(["date", format], date), do: Calendar.strftime(date, format)
  defp filter(["default", text], value), do: value || text

  defp filter(["cut", size], text) do
    case String.split_at(text, String.to_integer(size)) do
      {whole, ""} -> whole
      {start, _} -> String.trim_trailing(start) <> "…"
    end
  end

  defp filter([name | _], _), do: raise(ArgumentError, "unknown filter #{inspect(name)}")
end

data = %{
  "user" => %{"name" => "élise van der berg", "role" => "shift_leader"},
  "on" => ~D[2024-03-09],
  "vip" => false,
  "items" => [%{"id" => "HTTPServer", "kg" => 2 / 3}, %{"id" => "GoldBar", "kg" => 12}]
}

IO.puts(Template.render("""
Dear {{ user.name | title }} ({{user.role|camel}}, {{ user.team.name | default:no team }}),
{{#vip}}Welcome back!{{/vip}}On {{ on | date:%A %d.%m.%y }} {{ user.name | cut:6 }} took:
{{#items}}  * {{ id | snake }} {{ kg | round:2 }}
{{/items}}
""", data))

try do
  Template.render("{{ on | shout }}", data)
rescue
  e -> IO.puts(Exception.format(:error, e))
end
