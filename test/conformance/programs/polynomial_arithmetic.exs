# Polynomials as maps, with custom operators and their own String.Chars.
defmodule Poly do
  defstruct terms: %{}
  def new(list), do: %Poly{terms: for({c, p} <- Enum.with_index(list), c != 0, into: %{}, do: {p, c})}
  def a <~> b, do: collect(Enum.concat(a.terms, b.terms))
  def a ~> b, do: collect(for {p, c} <- a.terms, {q, d} <- b.terms, do: {p + q, c * d})
  def derive(a), do: collect(for {p, c} <- a.terms, do: {p - 1, c * p})

  defp collect(pairs) do
    terms = for {p, cs} <- Enum.group_by(pairs, &elem(&1, 0), &elem(&1, 1)), (c = Enum.sum(cs)) != 0, into: %{}, do: {p, c}
    %Poly{terms: terms}
  end

  defimpl String.Chars do
    def to_string(%{terms: terms}) when terms == %{}, do: "0"

    def to_string(%{terms: terms}) do
      terms |> Enum.sort(:desc) |> Enum.map_join(" + ", fn {p, c} -> "#{c}x^#{p}" end) |> String.replace("+ -", "- ") |> String.replace_suffix("x^0", "")
    end
  end

  def demo do
    {a, b} = {new([1, 1]), new([-1, 0.5])}
    Enum.each([a ~> a ~> a, a ~> b <~> new([1]), derive(new([7])), a |> List.duplicate(8) |> Enum.reduce(&~>/2) |> derive()], &IO.puts/1)
  end
end

Poly.demo()
