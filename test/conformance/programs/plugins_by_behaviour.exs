# Plug-ins found by their attributes, with optional callbacks and overridable defaults.
defmodule Stage do
  @callback apply(String.t()) :: String.t()
  @callback order() :: integer
  @callback describe() :: iodata
  @optional_callbacks describe: 0

  defmacro __using__(options) do
    quote bind_quoted: [order: options[:order] || 50] do
      @behaviour Stage
      Module.register_attribute(__MODULE__, :stage, persist: true)
      @stage __MODULE__ |> Module.split() |> List.last() |> Macro.underscore()
      def order, do: unquote(order)
      def apply(text), do: String.trim(text)
      defoverridable Stage
    end
  end
end

defmodule Stages.SqueezeSpaces do
  use Stage, order: 1
  def apply(text), do: text |> super() |> String.replace(~r/\s+/, " ")
  def describe, do: ["one", ?\s, "space"]
end

defmodule Stages.HTMLEscape do
  use Stage
  def order, do: super() * 2
  def apply(text), do: String.replace(text, ["<", ">"], fn <<c>> -> "&##{c};" end)
end

stages = for m <- [Stages.HTMLEscape, Enum, Stages.SqueezeSpaces], Stage in Keyword.get(m.module_info(:attributes), :behaviour, []), do: m

for m <- Enum.sort_by(stages, & &1.order()), reduce: "  a  <b>\t c " do
  text ->
    about = if function_exported?(m, :describe, 0), do: IO.iodata_to_binary(m.describe())
    IO.inspect({m.__info__(:attributes)[:stage], m.order(), about})
    IO.inspect(m.apply(text))
end
