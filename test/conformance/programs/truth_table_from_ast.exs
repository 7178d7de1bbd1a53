# Evaluates a quoted formula for every assignment.
formula = quote(do: (a and not b) or (b and c))
{_, names} = Macro.prewalk(formula, [], fn
  {name, _, ctx} = node, acc when is_atom(ctx) -> {node, [name | acc]}
  node, acc -> {node, acc}
end)
names = names |> Enum.uniq() |> Enum.sort()
IO.puts(Macro.to_string(formula))

rows = Enum.reduce(names, [[]], fn name, rows -> for row <- rows, v <- [false, true], do: row ++ [{name, v}] end)
for row <- rows do
  filled = Macro.postwalk(formula, fn {name, _, ctx} when is_atom(ctx) -> row[name]; node -> node end)
  IO.puts("#{inspect(row)} #{elem(Code.eval_quoted(filled), 0)}")
end
