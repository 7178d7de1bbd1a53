# Overrides Kernel's operators for fractions, and sorts them with compare/2.
defmodule Ratio do
  import Kernel, except: [+: 2, -: 2, *: 2, /: 2, abs: 1]
  defstruct n: 0, d: 1

  defmacro __using__(_) do
    quote do
      import Kernel, except: [+: 2, -: 2, *: 2, /: 2]
      import Ratio, only: [+: 2, -: 2, *: 2, /: 2, sigil_q: 2]
    end
  end

  def new(_, 0), do: raise(ArithmeticError, message: "zero denominator")
  def new(n, d) when d < 0, do: new(-n, -d)
  def new(n, d), do: %Ratio{n: div(n, Integer.gcd(n, d)), d: div(d, Integer.gcd(n, d))}

  def lift(%Ratio{} = r), do: r
  def lift(n) when is_integer(n), do: %Ratio{n: n}
  def lift(f) when is_float(f), do: f |> Float.ratio() |> then(fn {n, d} -> new(n, d) end)

  def a + b, do: both(a, b, &new(Kernel.+(Kernel.*(&1.n, &2.d), Kernel.*(&2.n, &1.d)), Kernel.*(&1.d, &2.d)))
  def a * b, do: both(a, b, &new(Kernel.*(&1.n, &2.n), Kernel.*(&1.d, &2.d)))
  def a - b, do: a + b * -1
  def a / b, do: a * new(lift(b).d, lift(b).n)
  defp both(a, b, fun), do: fun.(lift(a), lift(b))

  def compare(a, b) do
    case (a - b).n do
      0 -> :eq
      n when n > 0 -> :gt
      _ -> :lt
    end
  end

  def sigil_q(text, _), do: apply(&new/2, text |> String.split("/") |> Enum.map(&String.to_integer/1))

  defimpl String.Chars, do: def(to_string(r), do: if(r.d == 1, do: "#{r.n}", else: "#{r.n}/#{r.d}"))
  defimpl Inspect, do: def(inspect(r, _), do: "~q[#{r}]")
end

defmodule Demo do
  use Ratio

  def run do
    IO.puts(Enum.reduce(1..30, 0, &(&2 + 1 / &1)))
    IO.inspect(~q[3/4] - 0.1)
    IO.inspect(Enum.sort([1 / 2, ~q(2/7), 5 / -3, 2 * ~q"1/4"], {:desc, Ratio}))
    IO.inspect(%{best: Enum.max([1 / 3, 3 / 10], Ratio)}, structs: false)
    IO.puts(List.foldr([3, 7, 15, 1], 292, fn term, acc -> term + 1 / acc end))
    1 / (1 / 2 - 0.5)
  rescue
    e in ArithmeticError -> IO.inspect(e)
  end
end

Demo.run()
