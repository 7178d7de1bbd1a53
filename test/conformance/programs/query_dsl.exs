# A query DSL that turns expressions into SQL text and into a function, and rejects others as it compiles.
defmodule Query do
  defstruct [:table, wheres: [], order: nil]

  defmacro from({:in, _, [{var, _, context}, table]}, clauses) when is_atom(context) do
    Enum.reduce(clauses, quote(do: %Query{table: unquote(table)}), fn
      {:where, expr}, query ->
        {sql, params} = sql(expr, var, [], __CALLER__)
        unpinned = Macro.prewalk(expr, fn {:^, _, [x]} -> x; x -> x end)
        test = quote do: fn unquote({var, [], context}) -> unquote(unpinned) end
        quote do: Map.update!(unquote(query), :wheres, &(&1 ++ [{unquote(sql), unquote(Enum.reverse(params)), unquote(test)}]))

      {:order_by, [{direction, {{:., _, [_, field]}, _, []}}]}, query ->
        quote do: %{unquote(query) | order: {unquote(field), unquote(direction)}}
    end)
  end

  defp sql({op, _, [l, r]}, var, params, env) when op in ~w(== > < and or in)a do
    {l, params} = sql(l, var, params, env)
    {r, params} = sql(r, var, params, env)
    {"(#{l} #{op |> to_string |> String.upcase() |> String.replace("==", "=")} #{r})", params}
  end

  defp sql({{:., _, [{var, _, _}, field]}, _, []}, var, params, _), do: {"#{var}.#{field}", params}
  defp sql({:^, _, [value]}, _, params, _), do: {"?", [value | params]}
  defp sql({:@, _, _} = attribute, var, params, env), do: sql({:^, [], [attribute]}, var, params, env)

  defp sql(other, _, params, env) do
    if Macro.quoted_literal?(other),
      do: {inspect(other), params},
      else: raise(CompileError, file: "query", line: env.line, description: "unsupported: `#{Macro.to_string(other)}`")
  end

  def run(%__MODULE__{order: {field, direction}} = query, rows) do
    rows |> Enum.filter(fn row -> Enum.all?(query.wheres, &elem(&1, 2).(row)) end) |> Enum.sort_by(& &1[field], direction)
  end

  defimpl Inspect do
    import Inspect.Algebra

    def inspect(query, opts) do
      container_doc("#Query<#{query.table}", query.wheres, ">", opts, fn {sql, params, _}, opts ->
        glue(" " <> sql, to_doc(params, %{opts | charlists: :as_lists}))
      end, separator: ";", break: :strict)
    end
  end
end

defmodule Reports do
  import Query, only: :macros
  @adult 18

  def adults(city) do
    from u in "users",
      where: u.age > @adult and (u.city == ^city or u.role in [:admin, :owner]),
      where: u.age < ^(50 * 2),
      order_by: [desc: u.age]
  end
end

query = Reports.adults("Oslo")
IO.inspect(query)
rows = for {age, city, role} <- [{30, "Oslo", nil}, {9, "Oslo", nil}, {44, "Rome", :admin}, {51, "Rome", nil}], do: %{age: age, city: city, role: role}
query |> Query.run(rows) |> IO.inspect()

try do
  Code.eval_string("require Query\nQuery.from(u in \"t\", where: length(u.tags) > 1)")
rescue
  e in CompileError -> IO.inspect({e.line, e.description})
end
