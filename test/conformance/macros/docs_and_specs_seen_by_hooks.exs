# @doc and @spec as an @on_definition hook reads them, and which types and callbacks a module declares.
defmodule Catalogue do
  def __on_definition__(env, _kind, name, _args, _guards, _body) do
    specs = for {:spec, spec, _} <- Module.get_attribute(env.module, :spec), do: Macro.to_string(spec)
    IO.inspect({name, Module.get_attribute(env.module, :doc), specs})
  end
end

defmodule Cart do
  @on_definition Catalogue
  @type load :: non_neg_integer
  IO.inspect({Module.defines_type?(__MODULE__, {:load, 0}), Module.defines_type?(__MODULE__, {:load, 1})})

  @doc "Belongs to the callback."
  @callback weigh(load) :: float
  @macrocallback label(term) :: Macro.t()
  @optional_callbacks label: 1

  def empty, do: 0

  @doc "Adds ore."
  @spec fill(load, pos_integer) :: load
  def fill(load, ore), do: load + ore
end

IO.inspect(Enum.sort(Cart.behaviour_info(:callbacks)))
IO.inspect(Cart.behaviour_info(:optional_callbacks))
