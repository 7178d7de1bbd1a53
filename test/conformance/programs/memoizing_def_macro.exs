# A defmemo macro that wraps clauses with guards in a cache kept in the process dictionary.
defmodule Memo do
  defmacro defmemo(head, do: body) do
    {call, guard} = with {:when, _, [call, guard]} <- head, do: {call, guard}, else: (call -> {call, true})
    {name, params} = Macro.decompose_call(call)
    vars = Macro.generate_unique_arguments(length(params), __MODULE__)
    bound = Enum.zip_with(params, vars, &quote(do: unquote(&1) = unquote(&2)))

    quote do
      def unquote(name)(unquote_splicing(bound)) when unquote(guard) do
        key = {__ENV__.function, unquote(vars)}
        Process.get(key) || tap(unquote(body), &Process.put(key, &1))
      end
    end
  end
end

defmodule Counting do
  import Memo
  defmemo paths(0, _), do: 1
  defmemo paths(_, 0), do: 1
  defmemo paths(w, h), do: paths(w - 1, h) + paths(w, h - 1)
  defmemo change(n, coins) when n < 0 or coins == [], do: 0
  defmemo change(0, _), do: 1
  defmemo change(n, [c | rest] = coins), do: change(n - c, coins) + change(n, rest)
end

IO.inspect(Counting.paths(40, 40))
IO.inspect(Counting.change(200, [200, 100, 50, 20, 10, 5, 2, 1]))
counts = for {{{name, 2}, [_, _]}, _} <- Process.get(), reduce: %{}, do: (acc -> Map.update(acc, name, 1, &(&1 + 1)))
IO.inspect(Enum.sort(counts))
