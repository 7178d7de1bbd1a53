# Pins that an Inspect implementation whose error mentions the struct is reported, and not run again for ever.
defmodule NoClause do
  defstruct [:size]
  defimpl Inspect, do: def(inspect(%{size: size}, _opts) when is_integer(size), do: "#{size}")
end

defmodule NoKey do
  defstruct [:size]
  defimpl Inspect, do: def(inspect(struct, _opts), do: Map.fetch!(struct, :name))
end

for module <- [NoClause, NoKey] do
  module |> struct() |> inspect() |> String.split("\n") |> Enum.take(2) |> IO.inspect()
end
