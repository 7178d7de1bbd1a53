# Messages with placeholders and plurals, compiled to clauses before the module closes.
defmodule Phrases do
  defmacro __using__(_) do
    Module.register_attribute(__CALLER__.module, :locales, accumulate: true)
    quote do: @before_compile(unquote(__MODULE__))
  end

  defmacro __before_compile__(%{module: module}) do
    clauses = for {locale, tree} <- Module.get_attribute(module, :locales), clause <- flatten(locale, [], tree), do: clause
    [quote(do: def(t(locale, key, values \\ []))), clauses, quote(do: def(t(_, key, _), do: {:missing, key}))]
  end

  defp flatten(locale, path, tree) when is_list(tree), do: Enum.flat_map(tree, fn {k, v} -> flatten(locale, path ++ [k], v) end)

  defp flatten(locale, path, text) do
    body =
      ~r/%\{\w+\}/
      |> Regex.split(text, include_captures: true, trim: true)
      |> Enum.map(fn
        "%{" <> name -> quote(do: to_string(Keyword.fetch!(values, unquote(name |> String.trim_trailing("}") |> String.to_atom()))))
        plain -> plain
      end)
      |> Enum.reduce(&quote(do: unquote(&2) <> unquote(&1)))

    [quote(do: def(t(unquote(locale), unquote(Enum.join(path, ".")), values), do: unquote(body)))]
  end
end

defmodule Words do
  use Phrases
  @locales {:en, cart: [full: "%{who}'s cart holds %{n} t", empty: "Nothing"]}
  @locales {:cy, cart: [full: "%{n} t yng nghert %{who}"]}
end

IO.inspect([Words.t(:en, "cart.full", who: :Mair, n: 1.5), Words.t(:cy, "cart.full", n: 2, who: "Siôn"), Words.t(:en, "cart.empty"), Words.t(:cy, "cart.empty")])
try do: Words.t(:en, "cart.full", n: 1), rescue: (e -> IO.inspect({e.key, e.term}))
