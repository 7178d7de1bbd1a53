# Number curiosities, written tersely and without parentheses where they can go.
defmodule Curious do
  def divisors n do
    for d <- 1..trunc(:math.sqrt n), rem(n, d) == 0, e <- [d, div(n, d)], e != n, uniq: true, do: e
  end

  def class(n), do: (s = Enum.sum divisors n; cond do s == n -> :perfect; s > n -> :abundant; :else -> :deficient end)
  def happy?(n, seen \\ %{})
  def happy?(1, _), do: true
  def happy?(n, seen), do: !seen[n] && happy?(Enum.sum(for d <- Integer.digits(n), do: d*d), put_in(seen[n], true))

  def look_and_say s do
    Regex.replace ~r/(.)\1*/, s, fn run, d -> "#{byte_size run}#{d}" end
  end

  def kaprekar n do
    ds = Enum.sort Integer.digits n + 10_000
    ds = List.delete ds, 1
    Integer.undigits(Enum.reverse ds) - Integer.undigits ds
  end
end

IO.inspect Enum.sort Enum.frequencies_by 1..2000, &Curious.class/1
IO.inspect (Enum.filter 1..50, &Curious.happy?/1), charlists: :as_lists
IO.puts Enum.at Stream.iterate("1", &Curious.look_and_say/1), 9
IO.inspect Enum.take Stream.iterate(3524, &Curious.kaprekar/1), 5
IO.puts inspect for n <- 1..1300, m = Enum.sum(Curious.divisors n), m > n, Enum.sum(Curious.divisors m) == n, do: {n, m}
