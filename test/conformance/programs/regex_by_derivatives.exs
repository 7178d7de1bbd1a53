# Matches regular expressions by Brzozowski derivatives, and checks them against Regex.
defmodule Re do
  def parse(text), do: text |> to_charlist() |> alternation() |> then(fn {re, []} -> re end)

  defp alternation(chars) do
    case sequence(chars, :empty) do
      {left, [?| | rest]} -> with {right, rest} = alternation(rest), do: {{:or, left, right}, rest}
      done -> done
    end
  end

  defp sequence([c | _] = chars, acc) when c not in ~c"|)" do
    case single(chars) do
      {re, [?* | rest]} -> sequence(rest, cat(acc, {:star, re}))
      {re, [?? | rest]} -> sequence(rest, cat(acc, {:or, re, :empty}))
      {re, rest} -> sequence(rest, cat(acc, re))
    end
  end

  defp sequence(chars, acc), do: {acc, chars}
  defp single([?( | rest]), do: with({re, [?) | rest]} <- alternation(rest), do: {re, rest})
  defp single([c | rest]), do: {<<c>>, rest}

  defp cat(a, b) when :never in [a, b], do: :never
  defp cat(:empty, b), do: b
  defp cat(a, b), do: {:cat, a, b}

  defp nullable?({:or, a, b}), do: nullable?(a) or nullable?(b)
  defp nullable?({:cat, a, b}), do: nullable?(a) and nullable?(b)
  defp nullable?(re), do: re == :empty or (is_tuple(re) and elem(re, 0) == :star)

  defp derive(c, c), do: :empty
  defp derive(c, {:or, a, b}), do: {:or, derive(c, a), derive(c, b)}
  defp derive(c, {:star, a} = re), do: cat(derive(c, a), re)
  defp derive(c, {:cat, a, b}), do: {:or, cat(derive(c, a), b), if(nullable?(a), do: derive(c, b), else: :never)}
  defp derive(_, _), do: :never

  def match?(re, text), do: text |> String.graphemes() |> List.foldl(re, &derive/2) |> nullable?()
end

words = [""] |> Stream.iterate(&for(w <- &1, c <- ~w(a b), do: w <> c)) |> Stream.take(6) |> Stream.concat()

for source <- ["(a|b)*abb", "a?(ba)*b?", "(aa|b*)*"] do
  {re, real} = {Re.parse(source), Regex.compile!("^(?:#{source})$")}
  IO.inspect({real, Enum.count(words, &Re.match?(re, &1)), Enum.all?(words, &(Re.match?(re, &1) == (&1 =~ real)))})
  IO.inspect(re)
end
