# Tokenises with one extended regex and evaluates by precedence climbing.
defmodule Calc do
  @token ~r/
    (?<number> \d+ (?:\.\d+)? ) |
    (?<name>   [a-z]+ )         | # a function or a constant
    (?<symbol> \S )
  /x
  @power %{"+" => {1, 2}, "-" => {1, 2}, "*" => {3, 4}, "/" => {3, 4}, "^" => {7, 6}}

  def run(text) do
    {value, []} = text |> tokens() |> expression(0)
    {:ok, value}
  rescue
    e in ArithmeticError -> {:error, Exception.message(e)}
  catch
    {:unexpected, token} -> {:error, "unexpected #{inspect(token)}"}
  end

  defp tokens(text) do
    for captures <- Regex.scan(@token, text, capture: :all_but_first) do
      case captures do
        [number] -> if number =~ ".", do: String.to_float(number), else: String.to_integer(number)
        ["", name] -> String.to_atom(name)
        ["", "", symbol] -> symbol
      end
    end
  end

  defp expression(tokens, min), do: tokens |> operand() |> climb(min)

  defp operand([n | rest]) when is_number(n), do: {n, rest}
  defp operand([:pi | rest]), do: {:math.pi(), rest}
  defp operand([f | rest]) when is_atom(f), do: with({x, rest} <- operand(rest), do: {apply(:math, f, [x]), rest})
  defp operand(["-" | rest]), do: with({x, rest} <- expression(rest, 5), do: {-x, rest})
  defp operand(["(" | rest]), do: with({x, [")" | rest]} <- expression(rest, 0), do: {x, rest})
  defp operand(rest), do: throw({:unexpected, List.first(rest, :end)})

  defp climb({left, [op | rest]} = state, min) when is_map_key(@power, op) do
    case @power do
      %{^op => {binds, next}} when binds >= min ->
        {right, rest} = expression(rest, next)
        climb({operate(op, left, right), rest}, min)

      _ ->
        state
    end
  end

  defp climb(state, _), do: state

  defp operate("^", a, b), do: a ** b
  defp operate(op, a, b), do: apply(Kernel, String.to_existing_atom(op), [a, b])
end

for text <- ["1 + 2 * 3", "2 ^ 3 ^ 4", "-2 ^ 2", "1000 * 1.07 ^ 30", "sin(pi / 6) + cos(1)", "exp(log(10))", "2 ^ -1", "sqrt(-1)", "1 / (3 - 3)", "4 * * 2", "7 -"] do
  IO.puts("#{String.pad_trailing(text, 22, ".")} #{inspect(Calc.run(text))}")
end
