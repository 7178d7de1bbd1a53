# Lays out an invoice whose amounts are a struct with its own text forms.
defmodule Money do
  @enforce_keys [:cents]
  defstruct [:cents, currency: :eur]

  def sigil_m(text, flags) do
    [whole, part] = text |> String.replace("_", "") |> String.split(".")
    currency = if flags == [], do: :eur, else: List.to_atom(flags)
    %Money{cents: String.to_integer(whole <> String.pad_trailing(part, 2, "0")), currency: currency}
  end

  def scale(%Money{} = money, factor), do: %Money{money | cents: round(money.cents * factor)}

  defimpl String.Chars do
    def to_string(%{cents: cents, currency: currency}) do
      digits = :erlang.float_to_binary(cents / 100, decimals: 2)
      %{eur: "€", usd: "$"}[currency] <> Regex.replace(~r/(\d)(?=(\d{3})+\.)/, digits, "\\1,")
    end
  end

  defimpl Inspect do
    import Inspect.Algebra
    def inspect(money, _opts), do: concat(["#Money<", Kernel.to_string(money), ">"])
  end
end

defmodule Invoice do
  import Money

  def lines, do: [{"Pickaxe", 3, ~m(24.5)}, {"Dynamité", 120, ~m(1_099.99)}, {"Canary 🐤", 1, ~m(7.05)usd}]

  def print do
    rows = for {name, count, price} <- lines(), do: Enum.map([name, count, price, scale(price, count)], &to_string/1)
    table = [~w(Item Qty Each Total) | rows]
    widths = Enum.zip_with(table, fn column -> column |> Enum.map(&String.length/1) |> Enum.max() end)
    rule = Enum.map_join(widths, "─┼─", &String.duplicate("─", &1))

    table
    |> Enum.map(fn [first | rest] -> Enum.join([String.pad_trailing(first, hd(widths)) | Enum.zip_with(rest, tl(widths), &String.pad_leading/2)], " │ ") end)
    |> List.insert_at(1, rule)
    |> Enum.each(&IO.puts/1)
  end
end

Invoice.print()
IO.inspect(Invoice.lines())
