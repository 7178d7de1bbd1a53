# A recursive FFT on pairs of floats, with the peaks drawn as bars.
defmodule Fft do
  def run([x]), do: [x]

  def run(xs) do
    n = length(xs)
    evens = xs |> Enum.take_every(2) |> run()
    odds = xs |> Enum.drop_every(2) |> run()

    {low, high} =
      [evens, odds, 0..n]
      |> Enum.zip_with(fn [{a, b}, {c, d}, k] ->
        {cos, sin} = {:math.cos(-2 * :math.pi() * k / n), :math.sin(-2 * :math.pi() * k / n)}
        {re, im} = {c * cos - d * sin, c * sin + d * cos}
        {{a + re, b + im}, {a - re, b - im}}
      end)
      |> Enum.unzip()

    low ++ high
  end
end

signal = for t <- 0..31, do: {0.5 + :math.sin(t * :math.pi() / 8) + 0.25 * :math.cos(t * 5 * :math.pi() / 16), 0}

for {{re, im}, bin} <- signal |> Fft.run() |> Enum.take(8) |> Enum.with_index() do
  size = :math.sqrt(re ** 2 + im ** 2)
  :io.format("~2..0B ~8.3f ~ts~n", [bin, size, String.duplicate("█", round(size))])
end

IO.inspect(signal |> Enum.map(&elem(&1, 0)) |> Enum.min_max() |> then(fn {lo, hi} -> {Float.floor(lo, 3), Float.ceil(hi, 3)} end))
