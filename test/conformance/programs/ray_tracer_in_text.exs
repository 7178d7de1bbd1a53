# Shades a sphere and draws the Mandelbrot set with floats and trigonometry.
defmodule Vec do
  @compile {:inline, dot: 2}
  def add({a, b, c}, {x, y, z}), do: {a + x, b + y, c + z}
  def scale({x, y, z}, k), do: {x * k, y * k, z * k}
  def dot({a, b, c}, {x, y, z}), do: a * x + b * y + c * z
  def unit(v), do: scale(v, 1 / dot(v, v) ** 0.5)
  def rotate({x, y, z}, degrees), do: with(t = degrees * :math.pi() / 180, do: {x * :math.cos(t) - y * :math.sin(t), x * :math.sin(t) + y * :math.cos(t), z})
end

defmodule Scene do
  import Vec
  @shades " .:-=+*#%@"

  def sphere(light) do
    for row <- -5..5 do
      for column <- -11..11, into: "" do
        ray = unit({column / 32, row / 16, 1.0})
        b = dot(ray, {0, 0, 3})

        case b * b - 8 do
          d when d < 0 -> " "
          d -> String.at(@shades, ray |> scale(b - :math.sqrt(d)) |> add({0, 0, -3}) |> dot(unit(light)) |> max(0.12) |> Kernel.*(9) |> round())
        end
      end
    end
  end

  def escape(c), do: {0.0, 0.0} |> Stream.iterate(&square_plus(&1, c)) |> Stream.take(27) |> Enum.count_until(fn {x, y} -> x * x + y * y <= 4 end, 27)
  defp square_plus({x, y}, _) when x * x + y * y > 4, do: {x, y}
  defp square_plus({x, y}, {a, b}), do: {x * x - y * y + a, 2 * x * y + b}
  def shade(n), do: :binary.at(@shades, div(n, 3))
end

Scene.sphere(Vec.rotate({1, 0, -1}, 225)) |> Enum.each(&IO.puts(String.trim_trailing(&1)))
for y <- -5..5, do: IO.puts(for x <- -30..9, do: Scene.shade(Scene.escape({x / 15, y / 5})))
IO.inspect([Vec.unit({3, 4, 12}), 1.0e15 * 10, 123_456_789.0 * 1000, 0.1 + 0.2, 5.0e-5, 2 ** -2, 100.0, :math.log2(1024), :math.fmod(7.5, 2), trunc(1.0e22)])
