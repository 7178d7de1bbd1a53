# Code as older books and forum posts write it: few parentheses, charlists, records and retired functions.
defmodule Old.Style do
  require Record
  Record.defrecord :point, x: 0, y: 0
  import :lists, only: [reverse: 1, seq: 2]
  import Enum, except: [reverse: 1, to_list: 1]
  alias __MODULE__, as: Me

  def fizz n do
    cond do
      rem(n, 15) == 0 -> 'FizzBuzz'
      rem(n,3)==0 -> 'Fizz' ; rem(n, 5) == 0
        -> 'Buzz'
      :otherwise -> Integer.to_charlist n
    end
  end

  def caesar([], _n), do: []
  def caesar([ h | t ], n)
      when h+n <= ?z,
    do:  [ h+n | caesar(t, n) ]
  def caesar([ h | t ], n), do: [ h+n-26 | caesar(t,n) ]

  def greet(name, greeting \\ "Hello", mark \\ ?!)
  def greet(name, greeting, mark) when is_binary(name) when is_atom name do
    "#{greeting}, #{name}" <> << mark >>
  end

  def main do
    IO.puts join map(seq(9, 15), &fizz/1), " "
    IO.puts caesar 'ryvkve', 13
    IO.puts Me.greet :world
    p = point x: 1
    IO.inspect point(p, y: point(p, :x) + 1)
    IO.inspect point p
    IO.inspect reverse [1,2,3,]
    IO.inspect Enum.filter_map 1..6, &(rem(&1, 2) == 0), &(&1 * &1)
    IO.inspect Enum.chunk [1, 2, 3, 4, 5], 2
    IO.inspect Enum.partition(1..4, & &1 > 2)
    IO.inspect Enum.uniq([1, 2, 3], &rem(&1, 2))
    IO.inspect String.strip "  a "
    IO.inspect String.ljust("a", 3, ?.)
    IO.inspect String.rjust("a", 3)
    IO.inspect length String.to_char_list "ab"
    IO.inspect Map.size %{ :a => 1 }
    IO.inspect Enum.to_list 3..1
    IO.inspect String.slice "hello", 1..-2
    IO.inspect Dict.get([a: 1], :a)
    IO.inspect HashSet.new |> Set.put(1) |> Set.size
    IO.inspect not 1 in [2]
    :io.format "~-6s|~5.2f|~4B|~w~n", ["ab", 3.14159, 42, {:a, 'b'}]
    total = reduce 1..4, 0, fn(x, acc) ->
      x + acc end
    if total > 5 do IO.puts "big" else IO.puts "small" end
    result = (
      a = 2
      a * a
    )
    IO.inspect [ result: result,
                 "odd key": (fn -> -1 end).() ]
  end
end

Old.Style.main
