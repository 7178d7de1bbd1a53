# Lexes, parses by precedence and runs a language with assignment, loops and printing.
defmodule Tiny do
  @power %{"<" => 1, "==" => 1, "+" => 2, "-" => 2, "*" => 3, "%" => 3}

  def run(source) do
    tokens = for {line, n} <- Enum.with_index(String.split(source, "\n"), 1), [token] <- Regex.scan(~r/\w+|==|\S/, line), do: {token, n}
    {program, []} = block(tokens)
    program |> exec(%{}) |> Enum.sort()
  rescue
    e in MatchError -> {:syntax, e.term |> elem(1) |> List.first()}
    e in KeyError -> {:unbound, e.key, Map.keys(e.term)}
  end

  defp block([{"while", _} | rest]) do
    {test, [{"{", _} | rest]} = expr(rest, 0)
    {body, [{"}", _} | rest]} = block(rest)
    more({:while, test, body}, rest)
  end

  defp block([{"print", _} | rest]), do: with({e, rest} <- expr(rest, 0), do: more({:print, e}, rest))
  defp block([{name, _}, {"=", _} | rest]), do: with({e, rest} <- expr(rest, 0), do: more({:set, name, e}, rest))
  defp block(rest), do: {[], rest}
  defp more(statement, rest), do: rest |> block() |> then(fn {others, rest} -> {[statement | others], rest} end)

  defp expr([{token, _} | rest], min), do: climb(with({n, ""} <- Integer.parse(token), do: n, else: (_ -> token)), rest, min)

  defp climb(left, [{op, _} | rest], min) when is_map_key(@power, op) and :erlang.map_get(op, @power) > min do
    {right, rest} = expr(rest, @power[op])
    climb({if(op == "%", do: :rem, else: String.to_existing_atom(op)), left, right}, rest, min)
  end

  defp climb(left, rest, _), do: {left, rest}

  defp exec(statements, env) when is_list(statements), do: Enum.reduce(statements, env, &exec/2)
  defp exec({:set, name, e}, env), do: Map.put(env, name, eval(e, env))
  defp exec({:print, e}, env), do: tap(env, &IO.write([inspect(eval(e, &1)), " "]))
  defp exec({:while, test, body} = loop, env), do: if(eval(test, env), do: exec([body, loop], env), else: env)

  defp eval({op, a, b}, env), do: apply(Kernel, op, [eval(a, env), eval(b, env)])
  defp eval(name, env) when is_binary(name), do: Map.fetch!(env, name)
  defp eval(n, _), do: n
end

IO.inspect(Tiny.run("a = 1071 b = 462\nwhile 0 < b { t = a % b a = b b = t print a }"))
IO.inspect(Tiny.run("x = 1\nprint x + 2 * y"))
IO.inspect(Tiny.run("while 1 < 2\n( print 1 )"))
