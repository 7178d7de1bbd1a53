# Quoted expressions compiled to a binary of opcodes, and a machine that runs it.
defmodule Bytecode do
  @ops [:+, :-, :*, :<]

  def compile(n) when is_integer(n), do: <<1, n::signed-16>>
  def compile({:x, _, context}) when is_atom(context), do: <<2>>
  def compile({:-, _, [e]}), do: compile(quote(do: 0 - unquote(e)))
  def compile({op, _, [a, b]}) when op in @ops, do: compile(a) <> compile(b) <> <<16 + Enum.find_index(@ops, &(&1 == op))>>

  def compile({:if, _, [test, [do: yes, else: no]]}) do
    no = compile(no)
    yes = <<compile(yes)::binary, 4, byte_size(no)>>
    IO.iodata_to_binary([compile(test), 3, byte_size(yes), yes, no])
  end

  def run(<<>>, [result], _), do: result
  def run(<<1, n::signed-16, rest::binary>>, stack, x), do: run(rest, [n | stack], x)
  def run(<<2, rest::binary>>, stack, x), do: run(rest, [x | stack], x)
  def run(<<3, _, rest::binary>>, [true | stack], x), do: run(rest, stack, x)
  def run(<<3, rest::binary>>, [false | stack], x), do: run(<<4, rest::binary>>, stack, x)
  def run(<<4, n, _::binary-size(n), rest::binary>>, stack, x), do: run(rest, stack, x)
  def run(<<1::4, op::4, rest::binary>>, [b, a | stack], x), do: run(rest, [Function.capture(:erlang, Enum.at(@ops, op), 2).(a, b) | stack], x)
end

code = IO.inspect(Bytecode.compile(quote(do: if(x < 0, do: -x, else: (x - 300) * x))))
IO.inspect(for x <- [-4, 2.5, 10 ** 12], do: Bytecode.run(code, [], x))
