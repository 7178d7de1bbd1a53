# Polynomials that print themselves.
defmodule Poly do
  defstruct terms: %{}
  def new(list), do: %Poly{terms: for({c, e} <- Enum.with_index(list), c != 0, into: %{}, do: {e, c})}

  def times(%Poly{terms: a}, %Poly{terms: b}) do
    terms = for {e1, c1} <- a, {e2, c2} <- b, reduce: %{}, do: (acc -> Map.update(acc, e1 + e2, c1 * c2, &(&1 + c1 * c2)))
    %Poly{terms: Map.reject(terms, &match?({_, 0}, &1))}
  end

  defimpl String.Chars do
    def to_string(%{terms: terms}), do: terms |> Enum.sort(:desc) |> Enum.map_join(" + ", fn {e, c} -> "#{c}x^#{e}" end)
  end
end

p = Poly.times(Poly.new([1, 1]), Poly.new([-1, 1.0]))
IO.puts(p)
IO.inspect(Poly.times(p, p))
