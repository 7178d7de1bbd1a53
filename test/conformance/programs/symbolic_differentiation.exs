# Differentiates quoted expressions, simplifies them and evaluates the result.
defmodule Symbolic do
  defmacro derivative(expr, {name, _, _}), do: expr |> derive(name) |> simplify()

  def derive({name, _, context}, name) when is_atom(context), do: 1
  def derive({op, _, [a, b]}, x) when op in [:+, :-], do: {op, [], [derive(a, x), derive(b, x)]}
  def derive({:*, _, [a, b]}, x), do: quote(do: unquote(derive(a, x)) * unquote(b) + unquote(a) * unquote(derive(b, x)))
  def derive({:**, _, [a, n]}, x), do: quote(do: unquote(n) * unquote(a) ** unquote(n - 1) * unquote(derive(a, x)))
  def derive({{:., _, [:math, :sin]}, _, [a]}, x), do: quote(do: :math.cos(unquote(a)) * unquote(derive(a, x)))
  def derive(_constant, _), do: 0

  def simplify(expr) do
    Macro.postwalk(expr, fn
      {op, _, [a, b]} when is_number(a) and is_number(b) -> apply(Kernel, op, [a, b])
      {:*, _, [a, b]} when a == 0 or b == 0 -> 0
      {:*, _, [1, a]} -> a
      {op, _, [a, 1]} when op in [:*, :**] -> a
      {:+, _, [0, a]} -> a
      {op, _, [a, 0]} when op in [:+, :-] -> a
      other -> other
    end)
  end

  def variables(expr) do
    {_, names} =
      Macro.prewalk(expr, MapSet.new(), fn
        {name, _, nil} = node, acc -> {node, MapSet.put(acc, name)}
        node, acc -> {node, acc}
      end)

    Enum.sort(names)
  end
end

for source <- ["3 * x ** 2 + 2 * x - 7", "(x + 1) * (x - y)", ":math.sin(x ** 3)"] do
  expr = Code.string_to_quoted!(source)
  slope = expr |> Symbolic.derive(:x) |> Symbolic.simplify()
  {value, _} = Code.eval_quoted(slope, x: 2, y: 5)
  IO.puts("d/dx #{source} = #{Macro.to_string(slope)} = #{value} #{inspect(Symbolic.variables(expr))}")
end

defmodule Newton do
  require Symbolic

  def cube_root(n) do
    Stream.iterate(n / 1, fn x -> x - (x ** 3 - n) / Symbolic.derivative(x ** 3 - n, x) end)
    |> Stream.chunk_every(2, 1)
    |> Enum.find_value(fn [a, b] -> abs(a - b) < 1.0e-12 && b end)
  end
end

IO.inspect(Enum.map([27, 2], &Newton.cube_root/1))
