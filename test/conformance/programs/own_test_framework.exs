# A home-made test framework, symbolic differentiation and a monadic do-block, all over quoted forms.
defmodule Spec do
  defmacro __using__(_) do
    quote do
      import Spec
      Module.register_attribute(__MODULE__, :specs, accumulate: true)
      @before_compile Spec
    end
  end

  defmacro __before_compile__(_), do: quote(do: def(run, do: Spec.run(Enum.reverse(@specs), __MODULE__)))

  defmacro it(description, do: block) do
    name = String.to_atom(description)
    quote do: (@specs unquote(name); def(unquote(name)(), do: unquote(block)))
  end

  defmacro expect({op, meta, [l, r]} = whole) do
    quote bind_quoted: [op: op, l: l, r: r, line: meta[:line], text: Macro.to_string(whole)] do
      apply(Kernel, op, [l, r]) or throw({line, text, l, r})
    end
  end

  def run(names, module) do
    names
    |> Task.async_stream(fn name ->
      try do
        apply(module, name, []) && "ok   #{name}"
      catch
        {line, text, l, r} -> "FAIL #{name}:#{line} #{text} (#{inspect(l)} vs #{inspect(r)})"
      end
    end)
    |> Enum.each(fn {:ok, line} -> IO.puts(line) end)
  end
end

defmodule Calculus do
  defmacro derive({:fn, _, [{:->, _, [[{x, _, _} = var], body]}]}) do
    derived = body |> d(x) |> Macro.postwalk(&simplify/1)
    quote do: {unquote(Macro.to_string(derived)), fn unquote(var) -> unquote(derived) end}
  end

  defp d({x, _, context}, x) when is_atom(context), do: 1
  defp d({op, _, [a, b]}, x) when op in [:+, :-], do: {op, [], [d(a, x), d(b, x)]}
  defp d({:*, _, [a, b]}, x), do: quote(do: unquote(d(a, x)) * unquote(b) + unquote(a) * unquote(d(b, x)))
  defp d({:**, _, [a, n]}, x), do: quote(do: unquote(n) * unquote(a) ** unquote(n - 1) * unquote(d(a, x)))
  defp d({{:., _, [:math, :sin]}, _, [a]}, x), do: quote(do: :math.cos(unquote(a)) * unquote(d(a, x)))
  defp d(_, _), do: 0

  defp simplify({:*, _, args} = e), do: if(0 in args, do: 0, else: drop(e, 1))
  defp simplify({:+, _, _} = e), do: drop(e, 0)
  defp simplify({:**, _, [a, 1]}), do: a
  defp simplify(e), do: e
  defp drop({_, _, [unit, a]}, unit), do: a
  defp drop({_, _, [a, unit]}, unit), do: a
  defp drop(e, _), do: e
end

defmodule Monad do
  defmacro chain(bind, do: {:__block__, _, steps}) do
    steps
    |> Enum.reverse()
    |> Enum.reduce(fn
      {:<-, _, [pattern, value]}, rest -> quote(do: unquote(bind).(unquote(value), fn unquote(pattern) -> unquote(rest) end))
      step, rest -> {:__block__, [], [step, rest]}
    end)
  end
end

defmodule MathSpec do
  use Spec
  require Calculus
  import Monad

  it "differentiates" do
    {text, f} = Calculus.derive(fn x -> 3 * (x + 1) ** 2 - :math.sin(2 * x) end)
    expect(f.(0) === 4.0)
    expect(text == "?")
  end

  it "chains lists" do
    pairs =
      chain &Enum.flat_map/2 do
        a <- 1..2
        double = a * 2
        b <- [double, -double]
        [{a, b}]
      end

    expect(pairs == [{1, 2}, {1, -2}, {2, 4}, {2, -4}])
  end
end

MathSpec.run()
