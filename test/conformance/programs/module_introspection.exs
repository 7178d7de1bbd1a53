# Builds modules at run time and looks inside them.
defmodule Units do
  @moduledoc "Conversions."
  Module.register_attribute(__MODULE__, :unit, accumulate: true, persist: true)
  @on_definition {__MODULE__.Spy, :seen}

  defmodule Spy do
    def seen(env, kind, name, args, _guards, _body), do: IO.puts("#{inspect(env.module)}: #{kind} #{name}/#{length(args)}")
  end

  @unit {:km, 1000}
  @unit {:cm, 0.01}
  def to_metres(n, unit), do: n * factor(unit)
  defp factor(unit), do: @unit[unit]

  IO.inspect({Module.defines?(__MODULE__, {:factor, 1}, :defp), Module.definitions_in(__MODULE__, :def), Module.has_attribute?(__MODULE__, :nope)})
end

IO.inspect(Keyword.get_values(Units.__info__(:attributes), :unit))

for {name, rate} <- [usd: 1.1, gbp: 0.8] do
  body = quote do: def(convert(euros), do: {Float.round(euros * unquote(rate), 2), __MODULE__})
  {:module, module, _, _} = Module.create(Module.concat(Rates, name |> to_string() |> String.upcase()), body, Macro.Env.location(__ENV__))
  IO.inspect(module.convert(10))
end

[{compiled, _}] = Code.compile_string("defmodule Late do def hi(n \\\\ 1), do: n end")
IO.inspect({compiled.__info__(:functions), Code.ensure_loaded?(Missing), Atom.to_string(compiled), is_atom(Units.Spy)})
IO.inspect(Function.info(&Units.to_metres/2) |> Keyword.take([:module, :name, :arity, :type]))
IO.inspect(quote(do: unless(a, do: b)) |> Macro.decompose_call() |> elem(0))
