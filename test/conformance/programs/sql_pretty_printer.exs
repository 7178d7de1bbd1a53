# A query builder whose Inspect implementation lays SQL out for the width.
defmodule Query do
  defstruct select: [:*], from: nil, where: nil, order: []

  defimpl Inspect do
    import Inspect.Algebra

    def inspect(query, opts) do
      clauses = [
        clause("SELECT", commas(query.select)),
        clause("FROM", source(query.from, opts)),
        query.where && clause("WHERE", condition(query.where, opts)),
        query.order != [] && clause("ORDER BY", commas(for {dir, col} <- query.order, do: "#{col} #{dir}"))
      ]

      clauses |> Enum.filter(& &1) |> Enum.reduce(&glue(&2, &1)) |> group()
    end

    defp clause(keyword, doc), do: group(nest(glue(keyword, doc), 2))
    defp commas(items), do: items |> Enum.map(&to_string/1) |> Enum.reduce(&flex_glue(concat(&2, ","), &1))
    defp source(%Query{} = inner, opts), do: concat(["(", nest(to_doc(inner, opts), 1), ")"])
    defp source(table, _), do: Atom.to_string(table)

    defp condition({op, left, right}, opts) when op in [:and, :or] do
      word = op |> to_string() |> String.upcase()
      group(glue(condition(left, opts), space(word, condition(right, opts))))
    end

    defp condition({op, column, value}, opts), do: concat(["#{column} #{op} ", to_doc(value, opts)])
  end
end

inner = struct!(Query, from: :orders, where: {:and, {:>, :total, 99.5}, {:in, :state, ["paid", "shipped", "returned"]}})
query = struct!(Query, select: ~w(id customer total created_at)a, from: inner, order: [desc: :total, asc: :id])

for width <- [200, 60, 30, 10] do
  IO.puts(String.duplicate("-", min(width, 60)))
  IO.inspect(query, width: width)
end

IO.inspect({:ok, [report: inner, rows: 3]})
