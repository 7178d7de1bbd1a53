# A ~M sigil that builds and matches maps from variable names, with pins and string keys.
defmodule Short do
  defmacro sigil_M({:<<>>, _, [names]}, modifiers) do
    pairs =
      for word <- String.split(names, ~r/,\s*/) do
        name = String.trim_leading(word, "^")
        var = Macro.var(String.to_atom(name), nil)
        {if(?s in modifiers, do: name, else: elem(var, 0)), if(word == name, do: var, else: quote(do: ^unquote(var)))}
      end

    {:%{}, [], pairs}
  end
end

defmodule Orders do
  import Short

  def accept(~M{item, count}s) when count > 0, do: {:ok, ~M{count, item}}
  def accept(~M{item}s), do: {:error, item}

  def count(orders, item) do
    for ~M{^item, count} <- orders, reduce: 0, do: (sum -> sum + count)
  end
end

results = Enum.map([%{"item" => "wick", "count" => 2}, %{"item" => "oil"}, %{"item" => "wick", "count" => 3}], &Orders.accept/1)
IO.inspect(results)
IO.inspect(results |> Keyword.get_values(:ok) |> Orders.count("wick"))
