# List functions and sorts written by hand, on inputs long enough to need a real stack.
defmodule MyList do
  import Kernel, except: [length: 1]

  def length([]), do: 0
  def length([_ | t]), do: 1 + length(t)
  def map([], _f), do: []
  def map([h | t], f), do: [f.(h) | map(t, f)]
  def foldr([], acc, _), do: acc
  def foldr([h | t], acc, f), do: f.(h, foldr(t, acc, f))
  def span(from, to) when from > to, do: []
  def span(from, to), do: [from | span(from + 1, to)]

  def quicksort([]), do: []
  def quicksort([pivot | rest]), do: quicksort(for x <- rest, x < pivot, do: x) ++ [pivot] ++ quicksort(for x <- rest, x >= pivot, do: x)

  def mergesort(list) when Kernel.length(list) < 2, do: list

  def mergesort(list) do
    {left, right} = Enum.split(list, div(length(list), 2))
    :lists.merge(mergesort(left), mergesort(right))
  end

  def compare(a, a), do: :equal
  def compare(a, b), do: (within?(a, b) && :sublist) || (within?(b, a) && :superlist) || :unequal
  defp within?(a, b), do: List.starts_with?(b, a) or (b != [] and within?(a, tl(b)))

  def powerset([]), do: [[]]
  def powerset([h | t]), do: for(rest <- powerset(t), subset <- [rest, [h | rest]], do: subset)
end

long = MyList.span(1, 100_000)
IO.inspect({MyList.length(MyList.map(long, &(-&1))), MyList.foldr(long, 0, &-/2)})
mixed = for n <- 1..2000, do: rem(n * 48_271, 65_537)
IO.inspect(MyList.quicksort(mixed) == MyList.mergesort(mixed) and MyList.mergesort(mixed) == Enum.sort(mixed))
IO.inspect(MyList.quicksort([:b, 2.5, "a", {0}, [], 1, nil, %{}]))
IO.inspect([MyList.compare([3, 4], long), MyList.compare([1.0], [1, 2]), MyList.compare([1], [])])
IO.inspect(MyList.powerset(~w(a b c d)a))
