# An AVL tree whose rotations are nested patterns, printed sideways and by inspect.
defmodule Avl do
  def insert(nil, k), do: {1, nil, k, nil}
  def insert({_, l, v, r}, k) when k < v, do: balance(insert(l, k), v, r)
  def insert({_, l, v, r}, k) when k > v, do: balance(l, v, insert(r, k))
  def insert(tree, _), do: tree

  defp h(tree), do: (tree && elem(tree, 0)) || 0
  defp node(l, v, r), do: {1 + max(h(l), h(r)), l, v, r}

  defp balance(l, v, r) do
    case {h(l) - h(r), l, r} do
      {2, {_, a, x, b}, _} -> if h(a) >= h(b), do: node(a, x, node(b, v, r)), else: (fn {_, c, y, d} -> node(node(a, x, c), y, node(d, v, r)) end).(b)
      {-2, _, {_, a, x, b}} -> if h(b) >= h(a), do: node(node(l, v, a), x, b), else: (fn {_, c, y, d} -> node(node(l, v, c), y, node(d, x, b)) end).(a)
      _ -> node(l, v, r)
    end
  end

  def lines(nil, _), do: []
  def lines({_, l, v, r}, pad), do: [lines(r, [pad | "   "]), pad, inspect(v), ?\n | lines(l, [pad | "   "])]
end

mixed = [3, :b, "s", 2.5, {1}, [1], %{}, 3.0, nil, <<1::1>>, {}, [], -1, true]
tree = Enum.reduce(mixed, nil, &Avl.insert(&2, &1))
IO.write(Avl.lines(tree, ""))
IO.inspect(tree, width: 50)
IO.inspect(Enum.reduce(1..1000, nil, &Avl.insert(&2, &1)), limit: 5)
