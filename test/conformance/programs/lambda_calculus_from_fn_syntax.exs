# Church numerals written with fn, read as quoted forms and reduced with de Bruijn indices.
defmodule Lambda do
  def read(ast, scope \\ [])
  def read({:fn, _, [{:->, _, [[{x, _, _}], body]}]}, scope), do: {:lam, read(body, [x | scope])}
  def read({{:., _, [f]}, _, [a]}, scope), do: {:app, read(f, scope), read(a, scope)}
  def read({x, _, context}, scope) when is_atom(context), do: Enum.find_index(scope, &(&1 == x))

  def normal(term), do: term |> eval([]) |> back(0)
  defp eval({:lam, body}, env), do: &eval(body, [&1 | env])
  defp eval({:app, f, a}, env), do: call(eval(f, env), eval(a, env))
  defp eval(i, env), do: :lists.nth(i + 1, env)
  defp call(f, a) when is_function(f, 1), do: f.(a)
  defp call(stuck, a), do: {:app, stuck, a}
  defp back(f, depth) when is_function(f), do: {:lam, back(f.(depth), depth + 1)}
  defp back({:app, f, a}, depth), do: {:app, back(f, depth), back(a, depth)}
  defp back(level, depth), do: depth - level - 1

  def show({:lam, b}), do: [0x3BB, show(b)]
  def show({:app, f, a}), do: [?(, show(f), ?\s, show(a), ?)]
  def show(i), do: Integer.to_charlist(i)
end

two = quote(do: fn f -> fn x -> f.(f.(x)) end end)
succ = quote(do: fn n -> fn f -> fn x -> f.(n.(f).(x)) end end end)

for ast <- [two, quote(do: unquote(succ).(unquote(two))), quote(do: unquote(two).(unquote(two)))] do
  {numeral, _} = Code.eval_quoted(ast)
  IO.puts([ast |> Lambda.read() |> Lambda.normal() |> Lambda.show(), " = #{numeral.(&(&1 + 1)).(0)}"])
end

IO.puts(Macro.to_string(succ))
