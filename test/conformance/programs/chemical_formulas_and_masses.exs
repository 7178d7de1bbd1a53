# Formulas with nested groups parsed by a stack, with molar masses and Hill order.
defmodule Formula do
  @masses [H: 1.008, C: 12.011, N: 14.007, O: 15.999, S: 32.06, K: 39.098, Fe: 55.845, Cu: 63.546]

  def atoms(text) do
    ~r/([A-Z][a-z]?|[()\[\]])(\d*)/
    |> Regex.scan(text, capture: :all_but_first)
    |> Enum.reduce([[]], fn
      [open, _], stack when open in ["(", "["] -> [[] | stack]
      [close, n], [top, below | stack] when close in ~w/) ]/ -> [add(below, top, count(n)) | stack]
      [symbol, n], [top | stack] -> [add(top, [{String.to_atom(symbol), 1}], count(n)) | stack]
    end)
    |> then(fn [all] -> {:ok, Enum.sort_by(all, fn {s, _} -> {s != :C, s != :H, s} end)}; _ -> :unbalanced end)
  end

  defp count(""), do: 1
  defp count(n), do: String.to_integer(n)
  defp add(a, b, times), do: Keyword.merge(a, for({s, n} <- b, do: {s, n * times}), fn _, x, y -> x + y end)
  def mass(atoms), do: Enum.reduce(atoms, 0, fn {s, n}, sum -> sum + n * Keyword.fetch!(@masses, s) end)
  def show(atoms), do: for({s, n} <- atoms, into: "", do: "#{s}#{for d <- Integer.digits(n), n > 1, do: ?₀ + d}")
end

for text <- ~w/H2O K4[Fe(CN)6] C12H22O11 Cu(NH3)4SO4 (OH/ do
  with {:ok, atoms} <- Formula.atoms(text) do
    IO.inspect({Formula.show(atoms), atoms, Float.round(Formula.mass(atoms), 2)})
  end
end
