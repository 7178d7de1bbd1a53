# A property checker with its own random numbers and lazy shrink trees.
defmodule Check do
  import Bitwise

  def numbers(seed) do
    Stream.iterate(seed, fn x ->
      x = bxor(x, x <<< 13) &&& 0xFFFF_FFFF_FFFF_FFFF
      x = bxor(x, x >>> 7)
      bxor(x, x <<< 17) &&& 0xFFFF_FFFF_FFFF_FFFF
    end)
  end

  def lists(seed), do: seed |> numbers() |> Stream.drop(3) |> Stream.map(&(rem(&1, 201) - 100)) |> Stream.chunk_every(6)
  def smaller(n) when is_integer(n), do: n |> Stream.iterate(&div(&1, 2)) |> Stream.take_while(&(&1 != 0)) |> Stream.map(&(n - &1))

  def smaller(list) do
    places = 0..(length(list) - 1)//1
    replaced = Stream.flat_map(places, fn i -> Stream.map(smaller(Enum.fetch!(list, i)), &List.replace_at(list, i, &1)) end)
    Stream.concat(Stream.map(places, &List.delete_at(list, &1)), replaced)
  end

  def run(property) do
    with bad when bad != :ok <- 88_172_645_463_325_252 |> lists() |> Stream.take(100) |> Enum.find(:ok, &(!property.(&1))), do: shrink(bad, property, 0)
  end

  defp shrink(bad, property, n), do: if(next = Enum.find(smaller(bad), &(!property.(&1))), do: shrink(next, property, n + 1), else: {bad, n})
end

for {name, property} <- [
      reverse: &(Enum.reverse(Enum.reverse(&1)) == &1),
      sorted: &(Enum.sort(&1) == &1),
      small: &(Enum.sum(&1) < 150),
      slide: &(length(&1) < 3 or Enum.slide(&1, 0, 2) == &1)
    ],
    do: IO.inspect(Check.run(property), label: name, charlists: :as_lists)
