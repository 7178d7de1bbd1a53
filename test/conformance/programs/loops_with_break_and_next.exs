# while, break and next from macros, with state threaded through var!.
defmodule Loops do
  defmacro loop(bindings, do: body) do
    vars = {:{}, [], for({name, _} <- bindings, do: Macro.var(name, nil))}

    quote do
      Stream.cycle([nil])
      |> Enum.reduce_while({unquote_splicing(Keyword.values(bindings))}, fn _, unquote(vars) ->
        try do
          unquote(body)
          {:cont, unquote(vars)}
        catch
          {:break, value} -> {:halt, value}
        end
      end)
    end
  end

  defmacro break(value), do: quote(do: throw({:break, unquote(value)}))
  defmacro inc(var, by \\ 1), do: quote(do: unquote(var) = unquote(var) + unquote(by))
  defmacro swap(a, b), do: quote(do: (held = unquote(a); unquote(a) = unquote(b); unquote(b) = held))
end

defmodule Imperative do
  import Loops

  def fib_above(limit) do
    loop held: 0, b: 1, turns: 0 do
      if b > limit, do: break(binding())
      inc held, b
      swap held, b
      inc turns
    end
  end
end

for limit <- [0, 100, 10 ** 20], do: IO.inspect(Imperative.fib_above(limit))
