# Pins on_definition, after_compile, Module's questions about an open module, and Module.create.
defmodule Watcher do
  def __on_definition__(env, kind, name, args, guards, _body) do
    note = Module.get_attribute(env.module, :note)
    Module.delete_attribute(env.module, :note)
    IO.inspect({kind, name, length(args), length(guards), note})
  end

  def __after_compile__(env, _bytecode), do: IO.inspect({:compiled, env.module.one()})
end

defmodule Watched do
  @on_definition Watcher
  @after_compile Watcher
  @note "first"
  def one, do: two(1)
  defp two(n) when n > 0, do: n + 1
  IO.inspect(Module.definitions_in(__MODULE__, :defp))
  IO.inspect({Module.open?(__MODULE__), Module.defines?(__MODULE__, {:one, 0}, :def), Module.has_attribute?(__MODULE__, :note)})
  defoverridable one: 0
  IO.inspect(Module.overridable?(__MODULE__, {:one, 0}))
  @on_definition Watcher
end

IO.inspect(Module.open?(Watched))
Module.create(Made, quote(do: def(answer, do: 42)), Macro.Env.location(__ENV__))
IO.inspect({Made.answer(), Made.__info__(:module), Made.module_info(:module)})
IO.inspect({Module.concat([A, nil, "B.C", :d]), Module.concat(Elixir, A), Module.split("Elixir.A.B")})

outer = :visible

defmodule Sees do
  @value outer
  def value, do: @value
end

IO.inspect(Sees.value())

for {name, n} <- [{One, 1}, {Two, 2}] do
  defmodule name do
    def n, do: unquote(n)
  end
end

IO.inspect({One.n(), Two.n()})
IO.inspect({:map, 2} in Enum.__info__(:functions))
