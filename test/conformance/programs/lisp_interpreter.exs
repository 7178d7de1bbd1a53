# A Lisp with closures and tail calls, which reports errors by throw.
defmodule Lisp do
  defmodule Closure do
    @derive {Inspect, only: [:params]}
    defstruct ~w(params body env)a
  end

  @primitives %{+: &Kernel.+/2, -: &-/2, *: &*/2, <: &</2, =: &==/2, car: &hd/1, cdr: &tl/1, cons: &__MODULE__.cons/2}
  def cons(a, b), do: [a | b]

  def read(source) do
    source |> String.replace(["(", ")", "'"], &" #{&1} ") |> String.split() |> forms([]) |> elem(0)
  end

  defp forms([], acc), do: {Enum.reverse(acc), []}
  defp forms([")" | rest], acc), do: {Enum.reverse(acc), rest}
  defp forms(tokens, acc), do: tokens |> form() |> then(fn {f, rest} -> forms(rest, [f | acc]) end)
  defp form(["(" | rest]), do: forms(rest, [])
  defp form(["'" | rest]), do: with({f, rest} <- form(rest), do: {[:quote, f], rest})
  defp form([<<d, _::binary>> = t | rest]) when d in ?0..?9, do: {String.to_integer(t), rest}
  defp form([t | rest]), do: {String.to_atom(t), rest}

  def eval(n, _) when is_number(n), do: n
  def eval(s, env) when is_atom(s), do: env[s] || Process.get({:global, s}) || @primitives[s] || throw({:unbound, s})
  def eval([:quote, x], _), do: x
  def eval([:if, c, a, b], env), do: eval(if(eval(c, env), do: a, else: b), env)
  def eval([:lambda, params, body], env), do: %Closure{params: params, body: body, env: env}
  def eval([:define, name, x], env), do: tap(name, &Process.put({:global, &1}, eval(x, env)))

  def eval(call, env) do
    case Enum.map(call, &eval(&1, env)) do
      [%Closure{params: ps} = c | args] when length(ps) == length(args) -> eval(c.body, Enum.into(Enum.zip(ps, args), c.env))
      [f | args] when is_function(f, length(args)) -> apply(f, args)
      [other | _] -> throw({:cannot_call, other})
    end
  end
end

"""
(define fact (lambda (n) (if (< n 2) 1 (* n (fact (- n 1))))))
(fact 25)
(define loop (lambda (n acc) (if (= n 0) acc (loop (- n 1) (+ acc n)))))
(loop 20000 0)
(((lambda (x) (lambda (y) (cons x y))) 1) 2)
(cdr '(a b (c)))
(fact 1 2)
(nope)
(+ 'a 1)
"""
|> Lisp.read()
|> Enum.each(fn form ->
  try do
    Lisp.eval(form, %{})
  rescue
    e in [ArgumentError, ArithmeticError] -> IO.puts("#{inspect(e.__struct__)}: #{Exception.message(e)}")
  catch
    thrown -> IO.inspect(thrown, label: "error")
  else
    value -> IO.inspect(value)
  end
end)
