# Parser combinators made of closures, reading and running a small Lisp.
defmodule Combinators do
  def token(regex, build) do
    anchored = Regex.compile!("^\\s*(#{Regex.source(regex)})", "u")

    fn input ->
      case Regex.run(anchored, input, return: :index) do
        [{0, size}, {start, length} | _] -> {:ok, build.(binary_part(input, start, length)), binary_slice(input, size..-1//1)}
        nil -> {:error, String.trim(input)}
      end
    end
  end

  def left <|> right, do: fn input -> with {:error, _} <- left.(input), do: right.(input) end
  def parser ~> next, do: fn input -> with {:ok, value, rest} <- parser.(input), do: next.(value).(rest) end
  def pure(value), do: &{:ok, value, &1}
  def many(parser), do: parser ~> fn head -> many(parser) ~> (&pure([head | &1])) end <|> pure([])
end

defmodule Lisp do
  import Combinators

  def form do
    token(~r/-?\d+/, &String.to_integer/1) <|> token(~r/"[^"]*"/, &String.slice(&1, 1..-2//1)) <|> token(~r/[^\s()]+/, &String.to_atom/1) <|> list()
  end

  defp list, do: token(~r/\(/, & &1) ~> fn _ -> many(form()) ~> fn items -> token(~r/\)/, fn _ -> items end) end end

  def eval(name, env) when is_atom(name), do: Map.fetch!(env, name)
  def eval([:if, test, yes, no], env), do: eval(if(eval(test, env), do: yes, else: no), env)
  def eval([:λ, params, body], env), do: &eval(body, Enum.into(Enum.zip(params, &1), env))
  def eval([fun | args], env), do: eval(fun, env).(Enum.map(args, &eval(&1, env)))
  def eval(literal, _), do: literal
end

env = %{*: &Enum.product/1, -: fn [a, b] -> a - b end, <: fn [a, b] -> a < b end, str: &Enum.join/1}
source = ~S{(str "25! = " ((λ (f) (f f 25)) (λ (f n) (if (< n 1) 1 (* n (f f (- n 1)))))))}
{:ok, tree, ""} = Lisp.form().(source)
IO.inspect(tree, width: 50)
IO.puts(Lisp.eval(tree, env))
IO.inspect(Lisp.form().("(a (b)"))
