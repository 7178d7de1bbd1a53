# An Inspect.Algebra printer for a small language, laid out at several widths.
defmodule Pretty do
  import Inspect.Algebra

  def doc({:let, name, value, body}), do: force_unfit(glue(group(nest(glue("let #{name} =", doc(value)), 2)), concat("in ", nest(doc(body), :cursor))))
  def doc({:if, c, a, b}), do: group(space("if", doc(c)) |> glue(space("then", doc(a))) |> glue(space("else", doc(b))) |> nest(2))
  def doc({f, args}), do: group(concat([to_string(f), "(", nest(fold_doc(Enum.map(args, &doc/1), &glue(concat(&1, ","), &2)), :cursor), ")"]))
  def doc(items) when is_list(items), do: concat(["[", items |> Enum.map(&doc/1) |> Enum.reduce(&flex_glue(concat(&2, ";"), &1)) |> nest(1), "]"])
  def doc(text) when is_binary(text), do: string("“#{text}”")
  def doc(other), do: to_doc(other, %Inspect.Opts{})

  def show(term, width), do: term |> doc() |> group() |> format(width) |> IO.puts()
end

program =
  {:let, :load, {:weigh, [Enum.to_list(100..111), "été", 2.5]},
   {:if, {:above, [:load, 1000]}, {:send, [:cart, {:half, [:load]}]}, nil}}

for width <- [100, 40, 16] do
  IO.puts(String.duplicate("─", min(width, 40)))
  Pretty.show(program, width)
end

IO.inspect(program, width: 30, charlists: :as_lists)
