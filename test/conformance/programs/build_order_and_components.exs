# Topological sort, cycle reporting and union-find.
defmodule CycleError do
  defexception [:path]

  @impl true
  def message(%{path: path}), do: "cycle: " <> Enum.join(path, " -> ")
end

defmodule Graph do
  def order(deps), do: deps |> Keyword.keys() |> Enum.reduce([], &visit(&1, deps, [], &2)) |> Enum.reverse()

  defp visit(node, deps, trail, done) do
    cond do
      node in done -> done
      node in trail -> raise CycleError, path: Enum.reverse([node | trail])
      :otherwise -> [node | Enum.reduce(deps[node] || [], done, &visit(&1, deps, [node | trail], &2))]
    end
  end

  def layers(deps) do
    Stream.unfold(Map.new(deps), fn
      left when left == %{} ->
        nil

      left ->
        ready = for {name, []} <- left, do: name
        {Enum.sort(ready), left |> Map.drop(ready) |> Map.new(fn {k, v} -> {k, v -- ready} end)}
    end)
  end

  def spanning_tree(edges) do
    edges
    |> Enum.sort_by(&elem(&1, 2))
    |> Enum.flat_map_reduce(%{}, fn {a, b, _} = edge, parents ->
      case {root(parents, a), root(parents, b)} do
        {same, same} -> {[], parents}
        {x, y} -> {[edge], Map.put(parents, x, y)}
      end
    end)
    |> elem(0)
  end

  defp root(parents, node) when is_map_key(parents, node), do: root(parents, :erlang.map_get(node, parents))
  defp root(_, node), do: node
end

deps = [app: [:web, :db], web: [:json, :http], db: [:json, :pool], json: [], http: [:pool], pool: []]
IO.inspect(Graph.order(deps))
for {layer, i} <- Stream.with_index(Graph.layers(deps)), do: IO.puts("#{i}: #{Enum.join(layer, ", ")}")

try do
  deps |> Keyword.update!(:pool, &[:web | &1]) |> Graph.order()
rescue
  error -> IO.puts(Exception.format(:error, error))
end

IO.inspect(Graph.spanning_tree([{"A", "B", 7}, {"A", "D", 5}, {"B", "C", 8}, {"B", "D", 9}, {"B", "E", 7}, {"C", "E", 5}, {"D", "E", 15}]))
