# Control-flow macros: while, a result pipe, tracing definitions, custom sigils and operators, and hygiene.
defmodule Control do
  defmacro while(condition, do: body) do
    quote do
      try do
        for _ <- Stream.cycle([:ok]) do
          if unquote(condition), do: unquote(body), else: throw(:break)
        end
      catch
        :break -> :done
      end
    end
  end

  defmacro left ~> right do
    quote do
      case unquote(left) do
        {:ok, value} -> unquote(Macro.pipe(quote(do: value), right, 0))
        error -> error
      end
    end
  end

  defmacro deftraced(head, do: body) do
    {name, args} = Macro.decompose_call(with({:when, _, [call, _]} <- head, do: call))

    quote do
      def unquote(head) do
        result = unquote(body)
        IO.puts("#{unquote(name)}(#{Enum.map_join(unquote(args), ", ", &inspect/1)}) = #{inspect(result)}")
        result
      end
    end
  end

  defmacro swap(a, b), do: quote(do: {unquote(a), unquote(b)} = {unquote(b), unquote(a)})
  defmacro explain(expr), do: quote(do: IO.puts(unquote(Macro.to_string(expr)) <> " => " <> inspect(unquote(expr))))
  defmacro where, do: Macro.escape({__CALLER__.module, __CALLER__.function, Macro.Env.in_guard?(__CALLER__)})
  defmacro point(x, y), do: quote(do: %{x: unquote(x), y: unquote(y)})
  defmacro sigil_v({:<<>>, _, [text]}, []), do: text |> String.split(".") |> Enum.map(&String.to_integer/1)
  def sigil_u(text, ~c"r"), do: text |> String.upcase() |> String.reverse()
  def a <~> b, do: abs(a - b)
  defguard is_small(n) when is_integer(n) and n in 0..9
end

defmodule Demo do
  import Control

  deftraced gcd(a, b) when is_small(b) or b > 9 do
    if b == 0, do: a, else: gcd(b, rem(a, b))
  end

  def half(n) when rem(n, 2) == 0, do: {:ok, div(n, 2)}
  def half(n), do: {:error, {:odd, n}}
  def norm(point(x, y)), do: x * x + y * y

  def run do
    Process.put(:n, 3)
    IO.inspect(while(Process.get(:n) > 0, do: IO.inspect(Process.put(:n, Process.get(:n) - 1))))
    value = :untouched
    explain({:ok, 12} ~> half() ~> half ~> half())
    {a, b} = {1, 2}
    swap(a, b)
    explain({a, b, value, where()})
    explain(norm(point(3, 4)) <~> 30)
    explain({~v(1.14.0), ~u(ab#{a})r})
    gcd(48, 18)
  end
end

Demo.run()

defmodule Expansions do
  require Control
  IO.puts(Macro.to_string(Macro.expand_once(quote(do: Control.swap(x, y)), __ENV__)))
  IO.inspect(Code.eval_quoted(quote(do: var!(a) + unquote(Macro.var(:b, nil))), a: 1, b: 2) |> elem(0))
end
