# A Forth with user-defined words and custom exceptions.
defmodule Forth do
  defmodule StackUnderflow do
    defexception []
    def message(_), do: "stack underflow"
  end

  defmodule UnknownWord do
    defexception word: nil
    def message(e), do: "unknown word: #{inspect(e.word)}"
  end

  defmodule DivisionByZero do
    defexception message: "division by zero"
  end

  @opaque evaluator :: %{stack: [integer], words: %{optional(String.t()) => list}}
  def new, do: %{stack: [], words: %{}}

  def eval(state, text), do: text |> String.downcase() |> String.split(~r/[\p{Z}\p{C}]+/u, trim: true) |> run(state)
  def format_stack(%{stack: stack}), do: stack |> Enum.reverse() |> Enum.join(" ")

  defp run([], state), do: state

  defp run([":", name | rest], state) do
    {body, [";" | rest]} = Enum.split_while(rest, &(&1 != ";"))
    run(rest, put_in(state.words[name], Enum.flat_map(body, &expand(&1, state))))
  end

  defp run([word | rest], state), do: run(rest, %{state | stack: word |> expand(state) |> Enum.reduce(state.stack, &step/2)})

  defp expand(word, %{words: words}) do
    cond do
      body = words[word] -> body
      word =~ ~r/^-?\d+$/ -> [String.to_integer(word)]
      word in ~w[+ - * / dup drop swap over] -> [String.to_atom(word)]
      true -> raise UnknownWord, word: word
    end
  end

  defp step(n, stack) when is_integer(n), do: [n | stack]
  defp step(:/, [0, _ | _]), do: raise(DivisionByZero)
  defp step(:/, [b, a | s]), do: [div(a, b) | s]
  defp step(op, [b, a | s]) when op in [:+, :-, :*], do: [apply(:erlang, op, [a, b]) | s]
  defp step(:dup, [a | _] = s), do: [a | s]
  defp step(:drop, [_ | s]), do: s
  defp step(:swap, [a, b | s]), do: [b, a | s]
  defp step(:over, [_, b | _] = s), do: [b | s]
  defp step(_, _), do: raise(StackUnderflow)
end

for text <- ["1\u00002\t3\u16804 + *", ": SQ dup * ; : quad sq sq ; 7 QUAD -7 2 /", ": € 5 ; : € € 1 + ; €", "1 0 /", "swap", "1 frob"] do
  try do
    Forth.new() |> Forth.eval(text) |> Forth.format_stack()
  rescue
    e in [Forth.StackUnderflow, Forth.UnknownWord] -> {e, Exception.message(e)}
    e -> e
  else
    stack -> "stack: " <> stack
  after
    IO.write("#{inspect(text)} ")
  end
  |> IO.inspect()
end
