# Pins `in` against ranges with variable bounds, attributes and cons lists, and string prefixes that are pinned.
defmodule Check do
  @digits ?0..?9
  @evens 0..10//2
  @prefix "id:"
  def between(x, a, b) when x in a..b, do: true
  def between(_, _, _), do: false
  def kind(x) when x in @digits, do: :digit
  def kind(x) when x in @evens, do: :even
  def kind(x) when x in [1 | [3, 5]], do: :odd
  def kind(x) when x in -3..-1, do: :negative
  def kind(x) when x not in [nil, false], do: :other
  def kind(_), do: :falsy
  def id(@prefix <> rest), do: rest
  def bounds(first..last//_), do: {first, last}
  def struct_name(%name{}) when name in [Range, MapSet], do: name
  def struct_name(other) when is_exception(other, KeyError), do: :key_error
  def struct_name(_), do: nil
end

IO.inspect({Check.between(2, 1, 3), Check.between(2, 3, 1), Check.between(2.0, 1, 3), Check.between(4, 1, 3)})
IO.inspect(Enum.map([?5, 4, 3, -2, 7, nil], &Check.kind/1))
IO.inspect({Check.id("id:7"), Check.bounds(2..5)})
IO.inspect(Enum.map([1..2, %KeyError{}, %{__struct__: "no"}], &Check.struct_name/1))
prefix = "ab"
size = byte_size(prefix)
<<^prefix::binary-size(size), rest::binary>> = "abcd"
IO.inspect(rest)
noisy = fn value -> IO.inspect(value, label: "evaluated") end
IO.inspect(noisy.(1) in noisy.([1, 2]))
IO.inspect(for <<a::4, 1::4 <- <<0x21, 0x32, 0x41>> >>, do: a)
IO.inspect(<<1.5::float-16, -2.0::float-16-little>>)
<<half::float-16>> = <<0x3E, 0>>
IO.inspect(half)
