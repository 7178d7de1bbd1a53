# Custom operators over tagged tuples.
defmodule Rail do
  def {:ok, v} ~>> f, do: f.(v)
  def error ~>> _, do: error
  defmacro left ~> right, do: quote(do: unquote(left) ~>> fn v -> {:ok, unquote(Macro.pipe(quote(do: v), right, 0))} end)
end

defmodule Order do
  import Rail
  def price(text), do: parse(text) ~> Kernel.*(3) ~>> (&limit/1) ~> Integer.to_string() ~> String.pad_leading(4, "0")
  defp parse(text), do: with({n, ""} <- Integer.parse(text), do: {:ok, n}, else: (_ -> {:error, :nan}))
  defp limit(n), do: if(n > 100, do: {:error, {:over, n}}, else: {:ok, n})
end

for text <- ["7", "70", "7x"], do: IO.inspect(Order.price(text))
