# Datalog rules written as Elixir terms, run to a fixed point.
defmodule Datalog do
  defmacro rules(do: clauses) do
    for {:->, _, [body, head]} <- clauses, do: {term(head), Enum.map(body, &term/1)}
  end

  defp term({name, _, args}) when is_list(args), do: [name | Enum.map(args, &term/1)]
  defp term({name, _, nil}), do: {:var, name}
  defp term(constant), do: constant

  def run(facts, rules) do
    found = for {head, body} <- rules, env <- Enum.reduce(body, [%{}], &join(&1, &2, facts)), into: facts, do: Enum.map(head, &Map.get(env, &1, &1))
    if MapSet.equal?(found, facts), do: facts, else: run(found, rules)
  end

  defp join(goal, envs, facts), do: for(env <- envs, fact <- facts, env = unify(goal, fact, env), do: env)
  defp unify([], [], env), do: env
  defp unify([{:var, _} = v | g], [x | f], env) when not is_map_key(env, v), do: unify(g, f, Map.put(env, v, x))
  defp unify([t | g], [x | f], env), do: Map.get(env, t, t) == x && unify(g, f, env)
  defp unify(_, _, _), do: nil
end

defmodule Tunnels do
  import Datalog

  def reach do
    program =
      rules do
        link(a, b) -> path(a, b)
        path(a, b), link(b, c) -> path(a, c)
        path(a, a), path(:top, a) -> loop(a)
      end

    [top: :east, east: :west, west: :east, west: :sump] |> MapSet.new(&[:link | Tuple.to_list(&1)]) |> run(program)
  end
end

Tunnels.reach() |> Enum.sort() |> Enum.group_by(&hd/1, &tl/1) |> Enum.sort() |> IO.inspect()
