# A tiny logic engine: unification, and lazy backtracking with streams.
defmodule Logic do
  def walk({:var, _} = var, env) when is_map_key(env, var), do: walk(env[var], env)
  def walk(term, _), do: term

  def resolve(term, env) do
    case walk(term, env) do
      [h | t] -> [resolve(h, env) | resolve(t, env)]
      other -> other
    end
  end

  def unify(_, _, nil), do: nil

  def unify(a, b, env) do
    case {walk(a, env), walk(b, env)} do
      {x, x} -> env
      {{:var, _} = var, term} -> Map.put(env, var, term)
      {term, {:var, _} = var} -> Map.put(env, var, term)
      {[h1 | t1], [h2 | t2]} -> unify(t1, t2, unify(h1, h2, env))
      _ -> nil
    end
  end

  def a <~> b, do: fn env -> List.wrap(unify(a, b, env)) end
  def all(goals), do: fn env -> Enum.reduce(goals, [env], &Stream.flat_map(&2, &1)) end
  def any(goals), do: fn env -> Stream.flat_map(goals, & &1.(env)) end

  def fresh(fun) do
    {:arity, arity} = Function.info(fun, :arity)
    fn env -> apply(fun, Stream.repeatedly(fn -> {:var, make_ref()} end) |> Enum.take(arity)).(env) end
  end

  def append(a, b, out) do
    any([all([a <~> [], b <~> out]), fresh(fn h, t, rest -> all([a <~> [h | t], out <~> [h | rest], append(t, b, rest)]) end)])
  end

  def member(x, list), do: fresh(&append(&1, [x | &2], list))

  def run(count, query) do
    q = {:var, :q}
    query.(q).(%{}) |> Stream.map(&resolve(q, &1)) |> Enum.take(count)
  end
end

defmodule Queries do
  import Logic, except: [walk: 2]

  def main do
    IO.inspect(run(9, fn q -> fresh(&all([q <~> [&1, &2], append(&1, &2, [:a, :b, :c])])) end))
    IO.inspect(run(5, &all([member(&1, [1, 2, 3]), member(&1, [3, 4, 2])])))
    IO.inspect(run(4, &member(:x, &1)) |> Enum.map(&List.improper?/1))
    IO.inspect(run(1, &append([1, 2], :tail, &1)))
  end
end

Queries.main()
