# A binary-tree zipper and a trie of nested maps.
defmodule BinTree do
  defstruct [:value, :left, :right]

  defimpl Inspect do
    import Inspect.Algebra

    def inspect(%BinTree{value: value, left: left, right: right}, opts) do
      concat(["(", to_doc(value, opts), ":", if(left, do: to_doc(left, opts), else: empty()), ":", if(right, do: to_doc(right, opts), else: ""), ")"])
    end
  end
end

defmodule Zipper do
  @derive {Inspect, only: [:focus]}
  defstruct [:focus, trail: []]
  alias __MODULE__, as: Z

  def from_tree(tree), do: %Z{focus: tree}
  def to_tree(%Z{trail: [], focus: tree}), do: tree
  def to_tree(z), do: z |> up() |> to_tree()

  for side <- [:left, :right] do
    def unquote(side)(%Z{focus: %{unquote(side) => nil}}), do: nil
    def unquote(side)(%Z{focus: focus, trail: trail}), do: %Z{focus: focus.unquote(side), trail: [{unquote(side), focus} | trail]}
  end

  def up(%Z{trail: []}), do: nil
  def up(%Z{focus: focus, trail: [{side, parent} | trail]}), do: %Z{focus: %{parent | side => focus}, trail: trail}
  def set(z, changes), do: update_in(z.focus, &struct!(&1, changes))
end

defmodule Trie do
  def new(words), do: Enum.reduce(words, %{}, &insert(&2, String.graphemes(&1)))
  defp insert(trie, []), do: Map.put(trie, :end, true)
  defp insert(trie, [h | t]), do: Map.put(trie, h, insert(trie[h] || %{}, t))

  def complete(trie, prefix), do: trie |> get_in(String.graphemes(prefix)) |> words(prefix)
  defp words(nil, _), do: []

  defp words(trie, prefix) do
    Enum.flat_map(trie, fn
      {:end, true} -> [prefix]
      {char, rest} -> words(rest, prefix <> char)
    end)
  end
end

node = fn v, l, r -> struct(BinTree, value: v, left: l, right: r) end
zipper = Zipper.from_tree(node.(1, node.(2, nil, node.(3, nil, nil)), node.(4, nil, nil)))
zipper |> Zipper.left() |> Zipper.right() |> IO.inspect() |> Zipper.set(value: :x, left: node.(9, nil, nil)) |> Zipper.to_tree() |> IO.inspect()
IO.inspect(zipper |> Zipper.left() |> Zipper.left())

trie = Trie.new(~w(tea team ten to inn))
IO.inspect(trie)
IO.inspect(Enum.map(~w(te i x), &Trie.complete(trie, &1)))
