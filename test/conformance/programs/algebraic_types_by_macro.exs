# Sum types declared by a macro, with constructors that work as patterns.
defmodule Adt do
  defmacro data(variants) do
    for {name, _, fields} <- flatten(variants) do
      vars = for {field, _, _} <- List.wrap(fields), do: Macro.var(field, __MODULE__)

      quote do
        defmacro unquote(name)(unquote_splicing(vars)), do: {:{}, [], [unquote(name) | unquote(vars)]}
      end
    end
  end

  defp flatten({:|, _, [a, b]}), do: [a | flatten(b)]
  defp flatten(last), do: [last]
end

defmodule Shapes do
  import Adt
  data dot | disc(r) | box(w, h) | pair(a, b)

  def area(dot()), do: 0
  def area(disc(r)), do: 3 * r * r
  def area(box(s, s)), do: {:square, s * s}
  def area(box(w, h)), do: w * h
  def area(pair(disc(_) = a, b)) when b != dot(), do: area(a) + area(b)
  def area(pair(a, _)), do: area(a)
  def samples, do: [dot(), box(2, 2), pair(disc(1), box(2, 3)), pair(disc(2), dot())]
end

IO.inspect(for s <- Shapes.samples(), do: {s, Shapes.area(s)})
IO.inspect(Shapes.__info__(:macros))
