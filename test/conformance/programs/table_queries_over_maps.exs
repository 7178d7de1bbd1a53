# Joins, pivots and a box-drawn table over lists of maps.
defmodule Table do
  def join(left, right, on: {a, b}), do: for(l <- left, r <- right, l[a] == r[b], do: Map.merge(Map.delete(r, b), l))

  def pivot(rows, by, column, value) do
    for {key, group} <- Enum.group_by(rows, & &1[by]) do
      group |> Enum.reduce(%{by => key}, fn row, acc -> Map.update(acc, row[column], row[value], &(&1 + row[value])) end)
    end
  end

  def render(rows, columns) do
    cells = [columns | Enum.map(rows, fn row -> Enum.map(columns, &row[&1]) end)]
    widths = cells |> Enum.zip_with(fn column -> column |> Enum.map(&String.length("#{&1}")) |> Enum.max() end)
    rule = fn <<l::utf8, m::utf8, r::utf8>> -> [l, Enum.map_intersperse(widths, m, &:binary.copy("─", &1 + 2)), r, ?\n] end
    [header | body] = for row <- cells, do: [Enum.zip_with(row, widths, &["│ ", pad(&1, &2), " "]), "│\n"]
    [rule.("┌┬┐"), header, rule.("├┼┤"), body | rule.("└┴┘")]
  end

  defp pad(n, width) when is_number(n), do: String.pad_leading("#{n}", width)
  defp pad(text, width), do: String.pad_trailing("#{text}", width)
end

people = [%{id: 1, name: "Åsa"}, %{id: 2, name: "Bartholomew"}, %{id: 3, name: "Cy"}]
sales = for {who, quarter, total} <- [{1, :q1, 120}, {2, :q1, 7.5}, {1, :q2, 80}, {1, :q1, 5}, {9, :q2, 1}], do: %{who: who, quarter: quarter, total: total}

rows = Table.join(sales, people, on: {:who, :id})
IO.inspect(Enum.take(rows, 2))
rows |> Table.pivot(:name, :quarter, :total) |> Table.render([:name, :q1, :q2]) |> IO.write()
IO.inspect(Enum.sort_by(sales, &{&1.quarter, -&1.total}) |> Enum.uniq_by(& &1.quarter) |> Enum.map(&Map.values(Map.take(&1, [:total]))), charlists: :as_lists)
IO.inspect(Enum.reject(people, fn %{id: id} -> Enum.any?(sales, &match?(%{who: ^id}, &1)) end))
