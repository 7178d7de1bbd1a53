# A stack machine that wraps whatever goes wrong in an exception of its own, with a blame/2 that adds the stack.
defmodule Machine.Fault do
  defexception [:step, :word, :cause, :stack, hint: ""]

  @impl true
  def message(e), do: "step #{e.step} (#{inspect(e.word)}): #{describe(e.cause)}#{e.hint}"

  @impl true
  def blame(e, trace), do: {%{e | hint: "\nstack was #{inspect(e.stack, charlists: :as_lists, limit: 3)}"}, trace}

  defp describe(%FunctionClauseError{function: name, arity: arity}), do: "no rule in #{name}/#{arity}"
  defp describe(%module{} = cause), do: "#{inspect(module)}: #{Exception.message(cause)}"
end

defmodule Machine do
  def run(words), do: words |> Enum.with_index(1) |> Enum.reduce([], &guarded/2)

  defp guarded({word, step}, stack) do
    step(word, stack)
  rescue
    cause -> reraise Machine.Fault, [step: step, word: word, cause: cause, stack: stack], __STACKTRACE__
  end

  defp step(op, [b, a | rest]) when op in [:+, :-, :/], do: [apply(:erlang, op, [a, b]) | rest]
  defp step(:and, [b, a | rest]), do: [a and b | rest]
  defp step(:call, [fun, arg | rest]), do: [fun.(arg) | rest]
  defp step(:text, [value | rest]), do: ["#{value}" | rest]
  defp step(:first, [value | rest]), do: [elem(value, 0) | rest]
  defp step({:get, key}, [map | rest]), do: [Map.fetch!(map, key) | rest]
  defp step({:push, value}, stack), do: [value | stack]
  defp step(number, stack) when is_number(number), do: [number | stack]
end

for program <- [
      [1, 2, :+, 4, :/],
      [9, 8, 7, 1, 0, :/],
      [1, :+],
      [1, 2, :and],
      [1, 2, :call],
      [1, {:push, &max/2}, :call],
      [{:push, {1}}, :text],
      [{:push, {}}, :first],
      [{:push, %{a: 1}}, {:get, "a"}],
      [{:push, [a: 1]}, {:get, :a}]
    ] do
  try do
    IO.inspect(Machine.run(program))
  rescue
    e ->
      {blamed, _} = Exception.blame(:error, e, __STACKTRACE__)
      IO.puts(Exception.format_banner(:error, blamed))
  end
end
