# Two tiny languages: one over a tape of bytes, one over a stack with definitions.
defmodule Tape do
  def run(source, input), do: source |> String.replace(~r/[^][<>+.,-]/, "") |> parse([]) |> elem(0) |> exec({<<>>, 0, <<>>, input, []}) |> elem(4) |> IO.iodata_to_binary()

  defp parse("[" <> rest, acc), do: with({body, rest} <- parse(rest, []), do: parse(rest, [body | acc]))
  defp parse("]" <> rest, acc), do: {:lists.reverse(acc), rest}
  defp parse(<<op, rest::binary>>, acc), do: parse(rest, [op | acc])
  defp parse(<<>>, acc), do: {:lists.reverse(acc), ""}

  defp exec(ops, state), do: List.foldl(ops, state, &step/2)

  defp step(body, {_, 0, _, _, _} = state) when is_list(body), do: state
  defp step(body, state) when is_list(body), do: step(body, exec(body, state))
  defp step(op, {l, c, r, i, o}) when op in [?+, ?-], do: {l, :binary.first(<<c + 44 - op>>), r, i, o}
  defp step(?>, {l, c, "", i, o}), do: {<<c>> <> l, 0, "", i, o}
  defp step(?>, {l, c, <<n, r::binary>>, i, o}), do: {<<c>> <> l, n, r, i, o}
  defp step(?<, {<<n, l::binary>>, c, r, i, o}), do: {l, n, <<c, r::binary>>, i, o}
  defp step(?., {l, c, r, i, o}), do: {l, c, r, i, [o, c]}
  defp step(?,, {l, _, r, <<c, i::binary>>, o}), do: {l, c, r, i, o}
  defp step(?,, {l, _, r, "", o}), do: {l, 0, r, "", o}
end

defmodule Forth do
  defmodule Underflow, do: defexception(message: "stack underflow")

  def eval(text), do: text |> String.upcase() |> String.split(~r/[\p{Z}\p{C}]+/u, trim: true) |> run([], %{}) |> Enum.reverse() |> Enum.join(" ")

  defp run([], stack, _), do: stack

  defp run([":", name | rest], stack, words) do
    {body, [";" | rest]} = Enum.split_while(rest, &(&1 != ";"))
    run(rest, stack, Map.put(words, name, Enum.flat_map(body, &Map.get(words, &1, [&1]))))
  end

  defp run([word | rest], stack, words) when is_map_key(words, word), do: run(words[word] ++ rest, stack, words)
  defp run(["DUP" | rest], [a | stack], words), do: run(rest, [a, a | stack], words)
  defp run(["*" | rest], [a, b | stack], words), do: run(rest, [a * b | stack], words)
  defp run([word | _], _, _) when word in ["DUP", "*"], do: raise(Underflow)
  defp run([number | rest], stack, words), do: run(rest, [String.to_integer(number) | stack], words)
end

IO.puts(Tape.run("reverse the input: >,[>,]<[.<]", "!dlog"))
IO.puts(Tape.run("++++++++[>+++++++++<-]>.+.>-[<+>-]<.", ""))
IO.puts(Forth.eval(": € dup * ;\u0000: vier € € ;\u16801\t99999 VIER"))
IO.inspect(try do Forth.eval("1 *") rescue e -> e end)
