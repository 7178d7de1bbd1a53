# Compiles infix expressions to bytecode in a binary, disassembles it and runs it.
defmodule VM do
  @ops [{"+", 1, :left}, {"-", 1, :left}, {"*", 2, :left}, {"/", 2, :left}, {"**", 3, :right}]

  def postfix(text), do: ~r/\d+\.\d+|\d+|\*\*|\S/ |> Regex.scan(text) |> Enum.concat() |> yard([], [])
  defp yard([], stack, out), do: Enum.reverse(out, stack)
  defp yard(["(" | rest], stack, out), do: yard(rest, ["(" | stack], out)

  defp yard([")" | rest], stack, out) do
    {inner, ["(" | stack]} = Enum.split_while(stack, &(&1 != "("))
    yard(rest, stack, Enum.reverse(inner, out))
  end

  defp yard([token | rest], stack, out) do
    with {_, level, side} <- List.keyfind(@ops, token, 0) do
      {higher, stack} = Enum.split_while(stack, &match?({_, l, _} when l > level or (l == level and side == :left), List.keyfind(@ops, &1, 0)))
      yard(rest, [token | stack], Enum.reverse(higher, out))
    else
      nil -> yard(rest, stack, [token | out])
    end
  end

  for {{name, _, _}, code} <- Enum.with_index(@ops, 0x10) do
    def assemble(unquote(name)), do: <<unquote(code)>>
    def run(<<unquote(code), rest::binary>>, [b, a | stack]), do: run(rest, [Kernel.unquote(:"#{name}")(a, b) | stack])
  end

  def assemble(number), do: if(number =~ ".", do: <<2, String.to_float(number)::float>>, else: <<1, String.to_integer(number)::16>>)
  def run(<<1, n::16, rest::binary>>, stack), do: run(rest, [n | stack])
  def run(<<2, f::float, rest::binary>>, stack), do: run(rest, [f | stack])
  def run(<<>>, [result]), do: result
end

for text <- ["3 + 4 * 2 / (1 - 5) ** 2", "2 ** 3 ** 4 - 1", "1.5 * 300"] do
  tokens = VM.postfix(text)
  code = Enum.into(tokens, <<>>, &VM.assemble/1)
  IO.puts("#{Enum.join(tokens, " ")} = #{VM.run(code, [])}\n  #{inspect(code, limit: 12)}")
end
