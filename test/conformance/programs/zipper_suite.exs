# An exercise with its suite: a tree with Access, Enumerable and Collectable, and a zipper over it.
defmodule Tree do
  @behaviour Access
  defstruct [:value, :left, :right]

  def insert(nil, v), do: %Tree{value: v}
  def insert(%Tree{value: nil} = t, v), do: %Tree{t | value: v}
  def insert(%Tree{value: x} = t, v) when v <= x, do: update_in(t.left, &insert(&1, v))
  def insert(t, v), do: update_in(t.right, &insert(&1, v))

  defdelegate fetch(tree, key), to: Map
  defdelegate get_and_update(tree, key, fun), to: Map
  def pop(tree, key), do: {tree[key], %{tree | key => nil}}

  defimpl Enumerable do
    def count(_), do: {:error, __MODULE__}
    def member?(_, _), do: {:error, __MODULE__}
    def slice(_), do: {:error, __MODULE__}
    def reduce(tree, acc, fun), do: walk([tree], acc, fun)

    defp walk(_, {:halt, acc}, _), do: {:halted, acc}
    defp walk(todo, {:suspend, acc}, fun), do: {:suspended, acc, &walk(todo, &1, fun)}
    defp walk([], {:cont, acc}, _), do: {:done, acc}
    defp walk([nil | rest], acc, fun), do: walk(rest, acc, fun)
    defp walk([{v} | rest], {:cont, acc}, fun), do: walk(rest, fun.(v, acc), fun)
    defp walk([%@for{} = t | rest], acc, fun), do: walk([t.left, {t.value}, t.right | rest], acc, fun)
  end

  defimpl Collectable do
    def into(tree), do: {tree, fn t, {:cont, v} -> Tree.insert(t, v); t, :done -> t; _, :halt -> :ok end}
  end
end

defmodule Zipper do
  def from(tree), do: {tree, []}
  for side <- [:left, :right] do
    def unquote(side)({%{unquote(side) => nil}, _}), do: nil
    def unquote(side)({%{unquote(side) => child} = t, trail}), do: {child, [{unquote(side), t} | trail]}
  end

  def up({t, [{side, parent} | trail]}), do: {struct(parent, [{side, t}]), trail}
  def set({t, trail}, v), do: {put_in(t[:value], v), trail}
  def to_tree({t, []}), do: t
  def to_tree(zipper), do: zipper |> up |> to_tree
end

ExUnit.start(autorun: false, formatters: [])

defmodule TreeTest do
  use ExUnit.Case, async: true
  alias Tree, as: T
  import Zipper

  setup_all do: {:ok, tree: Enum.into([4, 2, 6, 1, 3, 5], %T{})}

  test "enumerates in order", %{tree: tree} do
    assert Enum.to_list(tree) == Enum.to_list(1..6)
    assert Enum.zip(tree, Stream.cycle([:a, :b])) |> Enum.take(3) == [{1, :a}, {2, :b}, {3, :a}]
    assert Stream.zip(tree, tree) |> Stream.drop(4) |> Enum.to_list() == [{5, 5}, {6, 6}]
    assert 5 in tree
    refute 7 in tree
    assert {Enum.at(tree, -2), Enum.slice(tree, 1..2), Enum.min_max(tree)} == {5, [2, 3], {1, 6}}
    assert for(x <- tree, x > 4, into: %T{}, do: -x) == %T{value: -5, left: %T{value: -6}}
  end

  test "is reached by paths", %{tree: tree} do
    assert get_in(tree, [:left, :right, :value]) == 3
    assert {%T{value: 1}, %T{left: %T{left: nil}}} = pop_in(tree[:left][:left])
    assert {6, %{right: %{value: 7}}} = get_and_update_in(tree.right.value, &{&1, &1 + 1})
    assert tree[:right][:right][:value] == nil
  end

  test "zips", %{tree: tree} do
    assert tree |> from |> left |> right |> set(9) |> to_tree |> Enum.sum() == 27
    refute tree |> from |> right |> right
    assert_raise FunctionClauseError, ~r/Zipper.up\/1/, fn -> tree |> from |> up end
    assert_raise Protocol.UndefinedError, ~r/String.Chars not implemented/, fn -> "#{tree}" end
  end
end

IO.inspect(ExUnit.run())
