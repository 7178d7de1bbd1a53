# Parser combinators with custom operators, used for a JSON-like language.
defmodule Parse do
  def satisfy(test, name) do
    fn
      <<c::utf8, rest::binary>> = input -> if test.(c), do: {:ok, c, rest}, else: {:error, name, input}
      "" -> {:error, name, ""}
    end
  end

  def lit(text) do
    size = byte_size(text)

    fn input ->
      case input do
        <<^text::binary-size(size), rest::binary>> -> {:ok, text, rest}
        _ -> {:error, inspect(text), input}
      end
    end
  end

  def a ~> f, do: &with({:ok, v, rest} <- a.(&1), do: {:ok, f.(v), rest})
  def a ||| b, do: &with({:error, _, _} <- a.(&1), do: b.(&1))
  def a <~> b, do: &with({:ok, x, r} <- a.(&1), {:ok, y, r} <- b.(r), do: {:ok, {x, y}, r})
  def a ~>> b, do: (a <~> b) ~> (&elem(&1, 1))
  def a <<~ b, do: (a <~> b) ~> (&elem(&1, 0))
  def pure(value), do: &{:ok, value, &1}
  defmacro lazy(parser), do: quote(do: fn input -> unquote(parser).(input) end)
  def many1(p), do: (p <~> lazy(many(p))) ~> fn {h, t} -> [h | t] end
  def many(p), do: many1(p) ||| pure([])
  def sep_by(p, s), do: (p <~> many(s ~>> p)) ~> (&[elem(&1, 0) | elem(&1, 1)]) ||| pure([])
  def token(p), do: p <<~ many(satisfy(&(&1 in ~c" \n\t"), "space"))
end

defmodule Data do
  import Parse
  defp sym(s), do: s |> lit |> token
  defp string, do: lit(~S(")) ~>> many(satisfy(&(&1 != ?"), "char")) <<~ sym(~S(")) ~> (&List.to_string/1)
  defp number, do: token(many1(satisfy(&(&1 in ?0..?9 or &1 in [?., ?-]), "digit"))) ~> (&to_number/1)
  defp to_number(cs), do: if(?. in cs, do: List.to_float(cs), else: List.to_integer(cs))
  defp word, do: ~w(true false nil)a |> Enum.map(fn a -> sym("#{inspect(a)}") ~> fn _ -> a end end) |> Enum.reduce(&|||/2)
  defp list, do: sym("[") ~>> sep_by(lazy(value()), sym(",")) <<~ sym("]")
  defp map, do: sym("{") ~>> sep_by(string() <<~ sym(":") <~> lazy(value()), sym(",")) <<~ sym("}") ~> (&Map.new/1)
  def value, do: string() ||| number() ||| word() ||| list() ||| map()
end

for text <- [~s({"a": [1, -2.50, {"é": nil}], "b": true}), "[]", "[1, 2", ~s({"k" 1}), "12 x"] do
  IO.inspect(Data.value().(text))
end
