# A protocol derived with options, with a fallback, beside a derived Inspect.
defprotocol Row do
  @fallback_to_any true
  def cells(value)
end

defimpl Row, for: Any do
  defmacro __deriving__(module, struct, options) do
    keys = Keyword.get_lazy(options, :only, fn -> struct |> Map.from_struct() |> Map.keys() |> Enum.sort() end)

    quote do
      defimpl Row, for: unquote(module) do
        def cells(value), do: Enum.flat_map(unquote(keys), &Row.cells(Map.fetch!(value, &1)))
      end
    end
  end

  def cells(value), do: [inspect(value)]
end

defimpl Row, for: [Date, Integer, BitString] do
  def cells(value), do: ["#{value} (#{inspect(@for)})"]
end

defmodule Lamp do
  @derive Row
  defstruct oil: 3, lit: false
end

defmodule Hand do
  @derive [{Row, only: [:name, :lamp, :since]}, {Inspect, except: [:pin]}]
  defstruct name: "Wyn", pin: 1234, lamp: %Lamp{}, since: ~D[1999-12-31]
end

IO.inspect(Row.cells(struct(Hand)))
IO.inspect(struct(Hand), width: 40)
IO.inspect(Enum.map([struct(Lamp), 1..2, "x", self()], &Row.impl_for/1))
