# A red-black tree that is Enumerable, Collectable and has its own Inspect.
defmodule Tree do
  defstruct root: :leaf, size: 0

  def put(%__MODULE__{root: root, size: size} = tree, value) do
    if member?(root, value) do
      tree
    else
      {_, left, top, right} = insert(root, value)
      %Tree{root: {:black, left, top, right}, size: size + 1}
    end
  end

  def member?(:leaf, _), do: false
  def member?({_, _, value, _}, value), do: true
  def member?({_, left, top, right}, value), do: member?(if(value < top, do: left, else: right), value)

  defp insert(:leaf, value), do: {:red, :leaf, value, :leaf}
  defp insert({c, l, v, r}, value) when value < v, do: balance({c, insert(l, value), v, r})
  defp insert({c, l, v, r}, value), do: balance({c, l, v, insert(r, value)})

  defp balance({:black, {:red, {:red, a, x, b}, y, c}, z, d}), do: rotated(a, x, b, y, c, z, d)
  defp balance({:black, {:red, a, x, {:red, b, y, c}}, z, d}), do: rotated(a, x, b, y, c, z, d)
  defp balance({:black, a, x, {:red, {:red, b, y, c}, z, d}}), do: rotated(a, x, b, y, c, z, d)
  defp balance({:black, a, x, {:red, b, y, {:red, c, z, d}}}), do: rotated(a, x, b, y, c, z, d)
  defp balance(node), do: node
  defp rotated(a, x, b, y, c, z, d), do: {:red, {:black, a, x, b}, y, {:black, c, z, d}}

  def height(:leaf), do: 0
  def height({_, l, _, r}), do: 1 + max(height(l), height(r))

  defimpl Enumerable do
    def count(tree), do: {:ok, tree.size}
    def member?(tree, value), do: {:ok, @for.member?(tree.root, value)}
    def slice(_), do: {:error, __MODULE__}
    def reduce(tree, acc, fun), do: walk([{:tree, tree.root}], acc, fun)

    defp walk(_, {:halt, acc}, _), do: {:halted, acc}
    defp walk(stack, {:suspend, acc}, fun), do: {:suspended, acc, &walk(stack, &1, fun)}
    defp walk([], {:cont, acc}, _), do: {:done, acc}
    defp walk([{:tree, :leaf} | rest], acc, fun), do: walk(rest, acc, fun)
    defp walk([{:tree, {_, l, v, r}} | rest], acc, fun), do: walk([{:tree, l}, {:value, v}, {:tree, r} | rest], acc, fun)
    defp walk([{:value, v} | rest], {:cont, acc}, fun), do: walk(rest, fun.(v, acc), fun)
  end

  defimpl Collectable do
    def into(tree) do
      {tree,
       fn
         acc, {:cont, value} -> Tree.put(acc, value)
         acc, :done -> acc
         _, :halt -> :ok
       end}
    end
  end

  defimpl Inspect do
    import Inspect.Algebra
    def inspect(tree, opts), do: container_doc("#Tree<", Enum.to_list(tree), ">", opts, &to_doc/2, separator: ";")
  end
end

tree = for n <- 1..1000, into: struct(Tree), do: rem(n * n, 251)
IO.inspect({Enum.count(tree), Tree.height(tree.root), 4 in tree, 2 in tree})
IO.inspect(tree, limit: 8)
IO.inspect(tree |> Stream.filter(&(&1 > 200)) |> Enum.zip(~w(a b c)a))
IO.inspect({Enum.at(tree, -1), Enum.slice(tree, 1..3), Enum.min_max(tree)})
IO.inspect(%{words: Enum.into(~w(pear apple fig apple), struct(Tree))})
