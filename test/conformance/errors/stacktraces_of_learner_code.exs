# Pins the entries that a learner's functions leave in a stack trace: names, arities, arguments and lines.
defmodule Layers do
  def outer(x), do: {:outer, middle(x)}

  def middle(x) do
    result = inner(x)
    {:middle, result}
  end

  def tail(x), do: inner(x)
  defp inner(:raise), do: raise("deep")
  defp inner(:throw), do: throw(:ball)
  defp inner({:match, x}), do: {:ok, _} = x
  defp inner({:fun, x}), do: [Enum.each([x], fn y -> [1 + y] end)]

  defp inner({:case, x}) do
    case x do
      1 -> :one
    end
  end

  defp inner({:reraise, x}) do
    outer(x)
  rescue
    e -> reraise e, __STACKTRACE__
  end
end

for {name, arg} <- [
      outer: :raise,
      outer: :throw,
      outer: :other,
      tail: :raise,
      middle: {:match, 1},
      middle: {:case, 2},
      tail: {:reraise, :raise}
    ] do
  try do
    apply(Layers, name, [arg])
  catch
    kind, reason ->
      IO.puts(Exception.format(kind, reason, Enum.filter(__STACKTRACE__, &(elem(&1, 0) == Layers))) |> String.replace(~r/\S*\.exs/, "file"))
  end
end
