# Modules generated at run time from lists of names, each with guards and conversions.
defmodule Enumerated do
  def define(module, names) do
    clauses =
      for {name, index} <- Enum.with_index(names) do
        quote do
          def to_index(unquote(name)), do: unquote(index)
        end
      end

    body =
      quote do
        unquote_splicing(clauses)
        defguard is_member(x) when x in unquote(names)
        def all, do: unquote(names)
        def next(x) when is_member(x), do: Enum.at(all(), rem(to_index(x) + 1, unquote(length(names))))
      end

    {:module, ^module, _, _} = Module.create(module, body, Macro.Env.location(__ENV__))
    module
  end
end

for {name, members} <- [season: ~w(spring summer autumn winter)a, traffic_light: ~w(red green amber)a] do
  module = Enumerated.define(Module.concat(Kinds, name |> to_string() |> Macro.camelize()), members)
  IO.inspect({module, module.__info__(:functions), module.__info__(:macros)})
  hd(members) |> Stream.iterate(&module.next/1) |> Enum.take(5) |> IO.inspect()

  try do
    module.next(:purple)
  rescue
    e in FunctionClauseError -> IO.inspect({e.module, e.arity})
  end
end
