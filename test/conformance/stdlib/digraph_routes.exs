# Routes and ordering with Erlang's :digraph.
graph = :digraph.new()
flights = [lisbon: :paris, paris: :berlin, paris: :rome, berlin: :oslo, rome: :athens, athens: :cairo]

for {from, to} <- flights do
  :digraph.add_vertex(graph, from)
  :digraph.add_vertex(graph, to, "arrivals")
  :digraph.add_edge(graph, from, to)
end

IO.inspect({:digraph.no_vertices(graph), :digraph.no_edges(graph)})
IO.inspect(:digraph.get_short_path(graph, :lisbon, :cairo))
IO.inspect(:digraph.get_path(graph, :oslo, :rome))
IO.inspect(graph |> :digraph.out_neighbours(:paris) |> Enum.sort())
IO.inspect({:digraph.vertex(graph, :oslo), :digraph.vertex(graph, :mars), :digraph.in_degree(graph, :rome)})
IO.inspect(:digraph.add_edge(graph, :oslo, :mars))
IO.inspect(Enum.sort(:digraph_utils.reachable([:rome], graph)))
IO.inspect(Enum.sort(:digraph_utils.reaching_neighbours([:rome], graph)))

order = :digraph_utils.topsort(graph)
IO.inspect(Enum.all?(flights, fn {a, b} -> Enum.find_index(order, &(&1 == a)) < Enum.find_index(order, &(&1 == b)) end))

edge = :digraph.add_edge(graph, :cairo, :paris, {:hours, 5})
IO.inspect(:digraph.edge(graph, edge))
IO.inspect({:digraph_utils.is_acyclic(graph), :digraph_utils.topsort(graph), :digraph.get_short_cycle(graph, :rome)})
IO.inspect(graph |> :digraph_utils.strong_components() |> Enum.map(&Enum.sort/1) |> Enum.sort())
:digraph.del_vertex(graph, :paris)
IO.inspect(graph |> :digraph_utils.components() |> Enum.map(&Enum.sort/1) |> Enum.sort())

strict = :digraph.new([:acyclic])
for v <- 1..3, do: :digraph.add_vertex(strict, v)
IO.inspect(for {a, b} <- [{1, 2}, {2, 3}, {3, 1}, {2, 2}], do: :digraph.add_edge(strict, a, b))
IO.inspect(:digraph.delete(strict))
