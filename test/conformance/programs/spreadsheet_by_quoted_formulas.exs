# A spreadsheet whose formulas are Elixir source, ordered with :digraph and evaluated with bindings.
defmodule Sheet do
  def compute(cells) do
    graph = :digraph.new([:acyclic])
    for {name, source} <- cells, do: :digraph.add_vertex(graph, name, Code.string_to_quoted!(source))

    refused =
      for {name, _} <- cells,
          {_, ast} = :digraph.vertex(graph, name),
          {used, _, nil} <- Macro.prewalker(ast),
          {:error, why} <- [:digraph.add_edge(graph, used, name)],
          do: {name, why}

    if refused == [], do: graph |> :digraph_utils.topsort() |> Enum.reduce([], &evaluate(graph, &1, &2)) |> Enum.sort(), else: refused
  end

  defp evaluate(graph, name, known) do
    {value, _} = graph |> :digraph.vertex(name) |> elem(1) |> Code.eval_quoted(known)
    [{name, value} | known]
  rescue
    e -> [{name, e.__struct__} | known]
  end
end

IO.inspect(Sheet.compute(total: "Float.round(net + tax, 2)", tax: "net * 0.19", net: "Enum.sum([a1, a2])", a1: "12", a2: "a1 ** 2"))
IO.inspect(Sheet.compute(a: "1 / b", b: "0", label: ~S|"b is #{b}"|))
IO.inspect(Sheet.compute(a: "b + 1", b: "a + 1", c: "nowhere"))
