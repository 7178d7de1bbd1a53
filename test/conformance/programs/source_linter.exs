# A small linter that walks parsed source and reports by line, then rewrites a pipeline.
source = ~S'''
defmodule Shop do
  def total(items, unused) do
    IO.inspect(items)
    Enum.sum(Enum.map(Enum.filter(items, &(&1.n > 0)), fn i -> i.n * 1.2 end))
  end

  defp emptyList?(l) when is_list(l), do: length(l) == 0
end
'''

ast = Code.string_to_quoted!(source)

findings =
  Enum.flat_map(Macro.postwalker(ast), fn
    {{:., _, [{:__aliases__, _, [:IO]}, :inspect]}, meta, _} -> [{meta[:line], "debug output"}]
    {:==, meta, [{:length, _, [l]}, 0]} -> [{meta[:line], "use #{Macro.to_string(quote(do: unquote(l) == []))}"}]
    {name, meta, args} when is_atom(name) and is_list(args) -> if "#{name}" =~ ~r/[a-z][A-Z]/, do: [{meta[:line], "camel case in #{name}"}], else: []
    _ -> []
  end)

for {line, text} <- Enum.sort(findings), do: IO.puts("shop.ex:#{line}: #{text}")

ast
|> Macro.postwalk(fn
  {{:., _, [{:__aliases__, _, [:Enum]}, _]} = f, meta, [first | rest]} -> {:|>, [], [first, {f, meta, rest}]}
  other -> other
end)
|> Macro.to_string()
|> IO.puts()
