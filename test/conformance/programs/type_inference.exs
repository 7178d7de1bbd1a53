# Infers types for a small lambda calculus, threading a substitution through `with`.
defmodule Infer do
  def type(expr) do
    Process.put(:next, ?a)
    with {:ok, type, subst} <- infer(expr, %{}, %{}), do: type |> resolve(subst) |> show()
  end

  defp fresh, do: {:var, <<Process.put(:next, Process.get(:next) + 1)>>}

  defp infer(n, _, s) when is_integer(n), do: {:ok, :int, s}
  defp infer(b, _, s) when is_boolean(b), do: {:ok, :bool, s}
  defp infer({name, _, nil}, env, s), do: if(env[name], do: {:ok, env[name], s}, else: {:error, unbound: name})

  defp infer({:fn, _, [{:->, _, [[{name, _, nil}], body]}]}, env, s) do
    param = fresh()
    with {:ok, result, s} <- infer(body, Map.put(env, name, param), s), do: {:ok, {:fun, param, result}, s}
  end

  defp infer({{:., _, [fun]}, _, [arg]}, env, s) do
    result = fresh()

    with {:ok, f, s} <- infer(fun, env, s),
         {:ok, a, s} <- infer(arg, env, s),
         {:ok, s} <- unify(f, {:fun, a, result}, s),
         do: {:ok, result, s}
  end

  defp infer({op, _, [_, _] = operands}, env, s) when op in [:+, :<] do
    Enum.reduce_while(operands, {:ok, %{+: :int, <: :bool}[op], s}, fn operand, {:ok, result, s} ->
      with {:ok, t, s} <- infer(operand, env, s), {:ok, s} <- unify(t, :int, s) do
        {:cont, {:ok, result, s}}
      else
        error -> {:halt, error}
      end
    end)
  end

  defp unify(a, b, s) do
    case {resolve(a, s), resolve(b, s)} do
      {t, t} -> {:ok, s}
      {{:var, v}, t} -> if show(t) =~ "'" <> v, do: {:error, infinite: show(t)}, else: {:ok, Map.put(s, v, t)}
      {t, {:var, _} = v} -> unify(v, t, s)
      {{:fun, a1, r1}, {:fun, a2, r2}} -> with {:ok, s} <- unify(a1, a2, s), do: unify(r1, r2, s)
      {x, y} -> {:error, expected: show(y), got: show(x)}
    end
  end

  defp resolve({:var, v}, s) when is_map_key(s, v), do: resolve(s[v], s)
  defp resolve({:fun, a, b}, s), do: {:fun, resolve(a, s), resolve(b, s)}
  defp resolve(t, _), do: t

  defp show({:var, v}), do: "'#{v}"
  defp show({:fun, {:fun, _, _} = a, b}), do: "(#{show(a)}) -> #{show(b)}"
  defp show({:fun, a, b}), do: "#{show(a)} -> #{show(b)}"
  defp show(name), do: "#{name}"
end

for source <- ["fn f -> fn g -> fn x -> f.(g.(x)) end end end", "(fn x -> x + 1 < 3 end).(2)", "fn x -> x.(x) end", "1 + true", "y"] do
  ast = Code.string_to_quoted!(source)
  IO.puts("#{Macro.to_string(ast)} :: #{inspect(Infer.type(ast))}")
end
