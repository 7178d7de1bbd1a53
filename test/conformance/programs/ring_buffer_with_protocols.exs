# A ring buffer on :array that is Enumerable, Collectable and has its own Inspect.
defmodule Ring do
  defstruct [:cells, :size, count: 0]
  def new(size), do: %Ring{cells: :array.new(size), size: size}
  def push(r, x), do: %{r | cells: :array.set(rem(r.count, r.size), x, r.cells), count: r.count + 1}
  def items(r), do: for(i <- max(r.count - r.size, 0)..(r.count - 1)//1, do: :array.get(rem(i, r.size), r.cells))

  defimpl Collectable do
    def into(ring), do: {ring, fn r, {:cont, x} -> Ring.push(r, x); r, :done -> r; _, :halt -> :ok end}
  end

  defimpl Enumerable do
    def count(r), do: {:ok, min(r.count, r.size)}
    def member?(_, _), do: {:error, __MODULE__}
    def slice(r), do: {:ok, min(r.count, r.size), &Ring.items/1}
    def reduce(r, acc, fun), do: Enumerable.List.reduce(Ring.items(r), acc, fun)
  end

  defimpl Inspect do
    import Inspect.Algebra
    def inspect(r, opts), do: container_doc("#Ring<", Ring.items(r), ">", opts, &to_doc/2, separator: " |", break: :strict)
  end
end

ring = for n <- 1..10, into: Ring.new(4), do: n * n * 100
IO.inspect(ring)
IO.inspect(%{recent: ring}, width: 20)
IO.inspect(ring, limit: 2)
IO.inspect({Enum.at(ring, -1), Enum.slice(ring, 1..2), 4900 in ring, Enum.count(ring), Enum.reverse(ring)})
IO.inspect(Enum.zip([ring, ~w(a b), Stream.cycle([true])]))
IO.inspect(Stream.into(1..3, Ring.new(2)) |> Enum.to_list())
IO.inspect(Enum.into(ring, Ring.new(2), &div(&1, 100)))
IO.inspect(Enum.empty?(Ring.new(1)))
