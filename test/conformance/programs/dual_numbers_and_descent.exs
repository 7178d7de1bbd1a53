# Derivatives by dual numbers, with Kernel's operators replaced inside one module.
defmodule Dual do
  import Kernel, except: [+: 2, -: 2, *: 2]
  defp lift({_, _} = d), do: d
  defp lift(n), do: {n, 0}
  def a + b, do: both(a, b, fn {x, dx}, {y, dy} -> {Kernel.+(x, y), Kernel.+(dx, dy)} end)
  def a * b, do: both(a, b, fn {x, dx}, {y, dy} -> {Kernel.*(x, y), Kernel.+(Kernel.*(x, dy), Kernel.*(dx, y))} end)
  def a - b, do: a + -1 * b
  defp both(a, b, fun), do: fun.(lift(a), lift(b))

  defmacro __using__(_) do
    quote do
      import Kernel, except: [+: 2, -: 2, *: 2]
      import Dual
    end
  end
end

defmodule Curves do
  def cubic(x) do
    use Dual
    x * x * x - 2 * x - 5
  end

  def newton(x) do
    {y, slope} = cubic({x, 1})
    x - y / slope
  end
end

IO.inspect(Curves.cubic({3, 1}))
2 |> Stream.iterate(&Curves.newton/1) |> Enum.take(6) |> IO.inspect()
IO.inspect(Enum.reduce([{1, 1}, {2, 1}, 3], &Dual.*/2))
