# A regular expression matcher by derivatives, checked against Regex on every short word.
defmodule Rx do
  def parse(text), do: text |> to_charlist() |> alt() |> elem(0)
  defp alt(cs), do: with({l, [?| | cs]} <- seq(cs, :eps), {r, cs} <- alt(cs), do: {{:or, l, r}, cs})
  defp seq([c | _] = cs, acc) when c not in ~c"|)", do: with({a, cs} <- star(one(cs)), do: seq(cs, {:then, acc, a}))
  defp seq(cs, acc), do: {acc, cs}
  defp one([?( | cs]), do: with({r, ~c")" ++ cs} <- alt(cs), do: {r, cs})
  defp one([c | cs]), do: {c, cs}
  defp star({r, [?* | cs]}), do: {{:star, r}, cs}
  defp star({r, [?? | cs]}), do: {{:or, :eps, r}, cs}
  defp star(other), do: other

  def matches?(r, word), do: word |> to_charlist() |> List.foldl(r, &d/2) |> empty?()
  defp empty?({:or, l, r}), do: empty?(l) or empty?(r)
  defp empty?({:then, l, r}), do: empty?(l) and empty?(r)
  defp empty?(r), do: r == :eps or match?({:star, _}, r)
  defp d(c, c), do: :eps
  defp d(c, {:or, l, r}), do: {:or, d(c, l), d(c, r)}
  defp d(c, {:star, r} = s), do: {:then, d(c, r), s}
  defp d(c, {:then, l, r}), do: {:or, {:then, d(c, l), r}, if(empty?(l), do: d(c, r), else: :none)}
  defp d(_, _), do: :none
end

words = Stream.iterate([""], &for(w <- &1, c <- ~w(a b), do: w <> c)) |> Enum.take(6) |> Enum.concat()

for source <- ~w[a*b? (ab|b)* (a|b)*abb a(|b)a ((a?)*b)*] do
  {ours, theirs} = {Rx.parse(source), ~r/\A(?:#{source})\z/}
  {hits, _} = Enum.split_with(words, &Rx.matches?(ours, &1))
  IO.inspect({theirs, length(hits), hits == Enum.filter(words, &(&1 =~ theirs)), Enum.take(hits, 4)})
end
