# An exercise with its suite: a small Forth, with exceptions of its own.
defmodule Forth do
  defstruct stack: [], words: %{}

  defmodule StackUnderflow do
    defexception []
    def message(_), do: "stack underflow"
  end

  defmodule UnknownWord do
    defexception word: nil
    def message(e), do: "unknown word: #{inspect(e.word)}"
  end

  defmodule DivisionByZero, do: defexception(message: "division by zero")

  def new, do: %__MODULE__{}
  def format_stack(%{stack: stack}), do: stack |> Enum.reverse() |> Enum.join(" ")

  def eval(forth, text) do
    ~r/[^\pL\pN\pS\pP]+/u |> Regex.split(String.downcase(text), trim: true) |> Enum.map(&token/1) |> run(forth)
  end

  defp token(word) do
    case Integer.parse(word) do
      {n, ""} -> n
      _ -> word
    end
  end

  defp run([], forth), do: forth

  defp run([":", name | rest], forth) do
    {body, [";" | rest]} = Enum.split_while(rest, &(&1 != ";"))
    run(rest, put_in(forth.words[name], Enum.flat_map(body, &Map.get(forth.words, &1, [&1]))))
  end

  defp run([word | rest], %{words: words} = forth) when is_map_key(words, word),
    do: run(rest, %{forth | stack: Enum.reduce(words[word], forth.stack, &step/2)})

  defp run([word | rest], forth), do: run(rest, update_in(forth.stack, &step(word, &1)))

  defp step(n, stack) when is_integer(n), do: [n | stack]
  defp step("/", [0, _ | _]), do: raise(DivisionByZero)

  for {word, fun} <- [{"+", :+}, {"-", :-}, {"*", :*}, {"/", :div}] do
    defp step(unquote(word), [b, a | rest]), do: [Kernel.unquote(fun)(a, b) | rest]
  end

  defp step("dup", [a | _] = stack), do: [a | stack]
  defp step("swap", [a, b | rest]), do: [b, a | rest]
  defp step(word, _) when word in ~w(+ - * / dup swap), do: raise(StackUnderflow)
  defp step(word, _), do: raise(UnknownWord, word: word)
end

ExUnit.start(autorun: false, formatters: [])

defmodule ForthTest do
  use ExUnit.Case
  defp run(text), do: Forth.new() |> Forth.eval(text) |> Forth.format_stack()

  @cases [{"1 2 +", "3"}, {"8 3 /", "2"}, {"1\x002\x013\n4\r5 6\t7", "1 2 3 4 5 6 7"}, {": € 2 * ; 4 €", "8"}, {": Foo 5 ; : foo foo 1 + ; FOO", "6"}]
  for {{input, output}, index} <- Enum.with_index(@cases) do
    @input input
    @tag output: output
    test "case #{index}", %{output: output}, do: assert(run(@input) == output)
  end

  test "errors" do
    assert_raise Forth.StackUnderflow, fn -> run("1 swap") end
    assert_raise Forth.DivisionByZero, "division by zero", fn -> run("4 0 /") end
    assert %{word: "foo"} = assert_raise(Forth.UnknownWord, ~r/unknown word: "foo"/, fn -> run("1 foo") end)
    assert_raise FunctionClauseError, fn -> Forth.format_stack(:nothing) end
  end

  test "introspection" do
    assert function_exported?(Forth, :eval, 2)
    assert {:new, 0} in Forth.__info__(:functions)
    assert Forth.new() |> Map.keys() |> Enum.sort() == [:__struct__, :stack, :words]
    assert %Forth{stack: [_ | _] = stack} = Forth.eval(Forth.new(), "1 dup")
    assert length(stack) > 1 and hd(stack) == 1
    assert "1 " <> rest = run("1 2")
    assert <<digit>> = rest
    assert digit not in ?a..?z
    assert not is_nil(digit)
  end
end

IO.inspect(ExUnit.run())
