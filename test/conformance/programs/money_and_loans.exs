# Splits money without losing cents, and prints an amortisation table.
defmodule Money do
  @type t :: %__MODULE__{amount: integer, currency: atom}
  defstruct amount: 0, currency: :EUR
  @symbols [EUR: "€", GBP: "£", JPY: "¥"]

  defmacro sigil_M({:<<>>, _, [digits]}, modifiers) do
    currency = if modifiers == [], do: :EUR, else: List.to_atom(modifiers)
    Macro.escape(%{__struct__: __MODULE__, amount: digits |> String.replace("_", "") |> String.to_integer(), currency: currency})
  end

  def add(%Money{currency: c} = a, %Money{currency: c} = b), do: %{a | amount: a.amount + b.amount}
  def add(a, b), do: raise(ArgumentError, "cannot add #{a} to #{b}")

  def allocate(%Money{amount: amount} = money, weights) do
    shares = Enum.map(weights, &div(amount * &1, Enum.sum(weights)))
    Enum.with_index(shares, fn share, i -> %{money | amount: share + if(i < amount - Enum.sum(shares), do: 1, else: 0)} end)
  end

  defimpl String.Chars do
    @symbols Module.get_attribute(Money, :symbols)
    def to_string(%{amount: amount, currency: currency}),
      do: @symbols[currency] <> Regex.replace(~r/(?<=\d)(?=(\d{3})+\.)/, :erlang.float_to_binary(amount / 100, decimals: 2), ",")
  end
end

defmodule Report do
  import Money, only: :macros

  def run do
    IO.puts(~M[123_456_700]GBP |> Money.allocate([1, 1, 1]) |> Enum.join(" + "))
    payment = 1000 * 0.01 / (1 - :math.pow(1.01, -4))

    Enum.reduce(1..4, 1000, fn month, owed ->
      left = owed * 1.01 - payment
      IO.puts([to_string(month), ?\t, Float.to_string(Float.round(owed * 0.01, 2)), ?\t, :erlang.float_to_binary(abs(left), [:compact, decimals: 4])])
      left
    end)

    Money.add(~M[5], ~M[5]JPY)
  rescue
    e in ArgumentError -> IO.puts(e.message)
  end
end

Report.run()
