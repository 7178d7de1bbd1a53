# Draws a table and a tree from arbitrary terms, with inspect, padding and iodata.
defmodule Table do
  def render(rows) do
    cells = for row <- rows, do: Enum.map(row, &cell/1)
    widths = Enum.zip_with(cells, fn column -> column |> Enum.map(&String.length/1) |> Enum.max() end)
    rule = fn left, mid, right -> [left, Enum.map_intersperse(widths, mid, &String.duplicate("─", &1 + 2)), right, ?\n] end
    line = fn row -> [Enum.zip_with(row, widths, &["│ ", String.pad_trailing(&1, &2 + 1)]), "│\n"] end
    [rule.("┌", "┬", "┐"), Enum.map_intersperse(cells, rule.("├", "┼", "┤"), line), rule.("└", "┴", "┘")]
  end

  defp cell(term), do: if(String.Chars.impl_for(term) && not is_list(term), do: "#{term}", else: inspect(term, limit: 3))
end

defmodule Outline do
  def lines(term, prefix \\ "")
  def lines(%_{} = struct, prefix), do: lines(Map.from_struct(struct), prefix)
  def lines(map, prefix) when is_map(map), do: map |> Enum.sort() |> lines(prefix)

  def lines([{_, _} | _] = pairs, prefix) do
    last = length(pairs) - 1

    Enum.with_index(pairs, fn {key, value}, index ->
      {branch, under} = if index == last, do: {"└─ ", "   "}, else: {"├─ ", "│  "}
      [?\n, prefix, branch, inspect(key), lines(value, prefix <> under)]
    end)
  end

  def lines(leaf, _), do: [" = ", inspect(leaf)]
end

IO.write(Table.render([[:name, "größe", nil], [1.0e21, {1, 2, 3, 4}, ~T[10:00:00]], [1..9//2, [a: 1], URI.parse("http://a/b")]]))
IO.puts(["root", Outline.lines(%{when: ~N[2026-01-02 03:04:05.678], uri: URI.parse("https://x.example:81/p?q=1"), opts: [a: [b: 1]]})])
IO.inspect([URI.parse("/a"), Date.range(~D[2026-01-01], ~D[2026-01-09], 2), :queue.from_list([1, 2]), Version.parse!("1.2.3-rc.1")])
IO.inspect(quote(do: sum(1, two) |> IO.puts()))
IO.inspect(%{1.0 => 1, 1 => 1.0, {} => [], [] => {}, "" => :"", nil => %{}})
IO.inspect(Enum.to_list(1..3), label: "pipe") |> Enum.sum() |> IO.inspect(label: :sum, base: :binary)
