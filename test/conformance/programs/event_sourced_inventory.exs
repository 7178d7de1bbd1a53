# Commands become events, events fold into state, and a protocol describes each.
defprotocol Describe do
  @doc "One line for the audit log."
  @spec line(t) :: String.t()
  def line(event)
end

defimpl Describe, for: Any do
  defmacro __deriving__(module, _struct, options) do
    quote do
      defimpl Describe, for: unquote(module) do
        def line(event) do
          name = event.__struct__ |> Module.split() |> List.last() |> Macro.underscore()
          "#{name}: #{Enum.map_join(unquote(options[:fields]), " ", &Map.fetch!(event, &1))}"
        end
      end
    end
  end

  def line(_), do: "?"
end

defmodule Shop.Events.StockReceived do
  @derive {Describe, fields: [:count, :sku]}
  defstruct [:sku, :count]
end

defmodule Shop.Events.OrderShipped do
  @derive {Describe, fields: [:sku, :to]}
  @enforce_keys ~w[sku to]a
  defstruct @enforce_keys ++ [count: 1]
end

defmodule Shop do
  alias Shop.Events.{OrderShipped, StockReceived}
  defdelegate describe(event), to: Describe, as: :line

  def execute(_, {:receive, sku, n}) when is_integer(n) and n > 0, do: {:ok, %StockReceived{sku: sku, count: n}}

  def execute(stock, {:ship, attrs}) do
    event = struct!(OrderShipped, attrs)
    if Map.get(stock, event.sku, 0) >= event.count, do: {:ok, event}, else: {:error, :out_of_stock}
  rescue
    e in [ArgumentError, KeyError] -> {:error, Exception.message(e)}
  end

  def execute(_, command), do: {:error, {:unknown, command}}

  def evolve(%name{sku: sku, count: n}, stock) when name == StockReceived, do: Map.update(stock, sku, n, &(&1 + n))
  def evolve(event, stock) when is_struct(event, OrderShipped) and event.count > 0, do: %{stock | event.sku => stock[event.sku] - event.count}
end

commands = [{:receive, "nut", 3}, {:ship, sku: "nut", to: "Oslo", count: 2}, {:ship, sku: "nut", to: "Rome", count: 2}, {:ship, sku: "nut"}, {:ship, sku: 1, to: 2, via: 3}, {:receive, "bolt", -1}]

{events, stock} =
  Enum.flat_map_reduce(commands, %{}, fn command, stock ->
    case Shop.execute(stock, command) do
      {:ok, event} -> {[event], Shop.evolve(event, stock)}
      {:error, why} -> IO.inspect(why, label: :rejected) && {[], stock}
    end
  end)

Enum.each(events, &IO.puts(Shop.describe(&1)))
IO.inspect({events, stock, Enum.scan(events, %{}, &Shop.evolve/2)})
IO.inspect({Describe.impl_for(hd(events)), Describe.impl_for(1)})
