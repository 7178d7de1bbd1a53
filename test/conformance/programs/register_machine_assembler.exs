# An assembler DSL whose block is compiled to one function clause for each instruction.
defmodule Asm do
  defmacro program(name, do: {:__block__, _, lines}) do
    numbered = Enum.with_index(lines)
    labels = for {{:label, _, [label]}, at} <- numbered, into: %{}, do: {label, at}

    clauses =
      for {line, at} <- numbered do
        quote do
          defp step(unquote(name), unquote(at), var!(r)), do: unquote(compile(line, at + 1, labels, name))
        end
      end

    quote do
      def unquote(name)(registers), do: step(unquote(name), 0, Map.new(registers))
      unquote(clauses)
    end
  end

  defp value({reg, _, nil}), do: quote(do: Map.get(var!(r), unquote(reg), 0))
  defp value({op, meta, args}), do: {op, meta, Enum.map(args, &value/1)}
  defp value(n), do: n
  defp compile({:=, _, [{reg, _, _}, e]}, next, _, p), do: quote(do: step(unquote(p), unquote(next), Map.put(var!(r), unquote(reg), unquote(value(e)))))
  defp compile({:jump, _, [to, [if: e]]}, next, labels, p), do: quote(do: step(unquote(p), if(unquote(value(e)), do: unquote(labels[to]), else: unquote(next)), var!(r)))
  defp compile({:label, _, _}, next, _, p), do: quote(do: step(unquote(p), unquote(next), var!(r)))
  defp compile({:halt, _, [e]}, _, _, _), do: value(e)
end

defmodule Programs do
  import Asm

  program :factorial do
    acc = 1
    label :again
    acc = acc * n
    n = n - 1
    jump :again, if: n > 1
    halt acc
  end
end

for n <- [1, 5, 25], do: IO.inspect(Programs.factorial(n: n))
