# Macros as quote options, bitstring specifiers and compile hooks; unquote in aliases and before a list's tail.
defmodule Hooks do
  defmacro __after_compile__(env, _bytecode), do: IO.puts("compiled #{inspect(env.module)}")
end

defmodule Wire do
  @after_compile Hooks
  defmacrop word, do: quote(do: little - signed - size(16))
  defmacrop on_line_seven, do: [line: 7]

  def pack(a, b), do: <<a::word, b::word()>>
  def unpack(<<a::word, b::word>>), do: {a, b}
  def call, do: quote(on_line_seven(), do: ping(1))

  Module.eval_quoted(__MODULE__, quote(do: def(origin, do: {__ENV__.file, __ENV__.line})), [], file: "made.ex", line: 40)
end

IO.inspect(Wire.pack(-2, 258))
IO.inspect(Wire.unpack(Wire.pack(-2, 258)))
IO.inspect(Wire.call())
IO.inspect(Wire.origin())
IO.inspect(Code.eval_quoted(quote(do: Mine.unquote(Shaft))))
IO.inspect(quote(do: [unquote_splicing([:a, :b]) | [:c]]))
IO.inspect(__MODULE__.Alone)
IO.inspect((&is_map(&1)) == (&is_map/1))
IO.inspect(Code.eval_quoted_with_env(quote(do: 6 * 7), [], Code.env_for_eval([])) |> elem(0))
