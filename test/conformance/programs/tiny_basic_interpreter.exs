# A BASIC with numbered lines, whose expressions are read by Elixir's own parser.
defmodule Basic do
  def run(text) do
    lines = for line <- String.split(text, "\n", trim: true), {n, " " <> code} = Integer.parse(line), do: {n, String.split(code, " ", parts: 2)}
    go(lines, lines, [], [])
  end

  defp go([{_, ["END"]} | _], _, vars, _), do: Enum.sort(vars)
  defp go([{_, ["RETURN"]} | _], all, vars, [back | stack]), do: go(back, all, vars, stack)
  defp go([{_, ["GOSUB", n]} | rest], all, vars, stack), do: go(from(all, n), all, vars, [rest | stack])
  defp go([{_, ["PRINT", e]} | rest], all, vars, stack), do: IO.puts(elem(Code.eval_string(e, vars), 0)) && go(rest, all, vars, stack)
  defp go([{_, ["LET", e]} | rest], all, vars, stack), do: go(rest, all, elem(Code.eval_string(e, vars), 1), stack)

  defp go([{_, ["IF", e]} | rest], all, vars, stack) do
    [test, n] = String.split(e, " THEN ")
    go(if(elem(Code.eval_string(test, vars), 0), do: from(all, n), else: rest), all, vars, stack)
  end

  defp from(all, n), do: Enum.drop_while(all, &(elem(&1, 0) < String.to_integer(n)))
end

IO.inspect(Basic.run(~S"""
10 LET {a, b} = {1071, 462}
20 GOSUB 100
30 IF b > 0 THEN 20
40 END
100 LET [a, b] = [b, rem(a, b)]
110 PRINT "a=#{a} b=#{b}"
120 RETURN
"""))
