# Reads nested blocks by their indentation, and prints them back with Inspect.Algebra.
defmodule Outline do
  import Inspect.Algebra

  def read(text) do
    lines = for line <- String.split(text, ~r/\R/), trimmed = String.trim_leading(line), trimmed != "", do: {byte_size(line) - byte_size(trimmed), trimmed}
    block(lines)
  end

  defp block([]), do: nil

  defp block([{depth, _} | _] = lines) do
    groups = group_lines(lines, depth)
    if match?([{"- " <> _, _} | _], groups), do: Enum.map(groups, &scalar(String.trim_leading(elem(&1, 0), "- "))), else: Map.new(groups, &pair/1)
  end

  defp group_lines([], _), do: []

  defp group_lines([{depth, line} | rest], depth) do
    {inner, rest} = Enum.split_while(rest, &(elem(&1, 0) > depth))
    [{line, inner} | group_lines(rest, depth)]
  end

  defp pair({line, inner}) do
    case String.split(line, ~r/:( |$)/, parts: 2) do
      [key, ""] -> {key, block(inner)}
      [key, "|"] -> {key, Enum.map_join(inner, "\n", &elem(&1, 1))}
      [key, value] -> {key, scalar(value)}
    end
  end

  defp scalar(text) do
    case {Float.parse(text), NaiveDateTime.from_iso8601(text)} do
      {_, {:ok, naive}} -> naive
      {{x, ""}, _} when x == trunc(x) -> trunc(x)
      {{x, ""}, _} -> x
      _ -> Macro.unescape_string(text)
    end
  end

  def doc(%{} = map) when not is_struct(map), do: container_doc("{", Enum.to_list(map), "}", %Inspect.Opts{}, fn {k, v}, _ -> concat([k, ": ", doc(v)]) end)
  def doc(items) when is_list(items), do: container_doc("[", items, "]", %Inspect.Opts{}, fn item, _ -> doc(item) end, break: :flex)
  def doc(value), do: value |> to_string() |> inspect() |> string()
end

data = Outline.read("mine:\r\n  depth: 1.2e3\n  opened: 1999-12-31 23:59:59\n  crew:\n    - Ana\n    - B\\u00f8\n    - 0.25\n  note: |\n    dig\n    deep\nclosed:\n")
IO.inspect(data)
for width <- [200, 40], do: data |> Outline.doc() |> Inspect.Algebra.format(width) |> IO.puts()
