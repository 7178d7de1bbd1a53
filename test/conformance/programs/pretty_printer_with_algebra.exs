# Lays out S-expressions and queries at several widths with Inspect.Algebra.
defmodule Pretty do
  import Inspect.Algebra

  def doc([:let, bindings, body]) do
    lines = bindings |> Enum.map(fn {name, value} -> concat(["[", space("#{name}", doc(value)), "]"]) end) |> fold_doc(&line/2)
    group(concat(["(let ", nest(lines, :cursor), nest(concat(line(), doc(body)), 2), ")"]))
  end

  def doc([head | args]), do: group(concat(["(", nest(Enum.reduce(args, doc(head), &glue(&2, doc(&1))), 2), ")"]))
  def doc({:words, text}), do: text |> String.split() |> Enum.map(&string/1) |> Enum.reduce(&flex_glue(&2, &1))
  def doc(atom), do: to_string(atom)

  def render(form, width), do: form |> doc() |> format(width)
end

defmodule Query do
  defstruct [:from, where: [], limit: nil]

  defimpl Inspect do
    def inspect(query, opts) do
      fields = for {k, v} <- [from: query.from, where: query.where, limit: query.limit], v, do: {k, v}

      Inspect.Algebra.container_doc("#Query<", fields, ">", opts, fn {k, v}, opts ->
        Inspect.Algebra.concat("#{k}: ", Inspect.Algebra.to_doc(v, opts))
      end)
    end
  end
end

form = [:let, [total: [:+, :price, [:*, :price, :tax_rate]], n: 1], [:print, [:format, {:words, "thé total of all the things bought is"}, :total]]]
for width <- [80, 28], do: IO.puts(Pretty.render(form, width))
query = struct(Query, from: "users", where: [age: {:>, 18}, name: {:in, ~w(Ann Bob Cyril Dorothea)}])
for width <- [100, 44], do: IO.inspect([query], width: width)
IO.puts(inspect(query, pretty: true, width: 30, limit: 2, printable_limit: 3))
