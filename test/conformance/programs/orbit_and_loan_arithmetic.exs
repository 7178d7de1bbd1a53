# Prints floats from trigonometry, logarithms and compound interest in full.
defmodule Figures do
  @earth_km 6371.0

  def distance({lat1, lon1}, {lat2, lon2}) do
    [p1, p2, dp, dl] = Enum.map([lat1, lat2, lat2 - lat1, lon2 - lon1], &(&1 * :math.pi() / 180))
    a = :math.pow(:math.sin(dp / 2), 2) + :math.cos(p1) * :math.cos(p2) * :math.sin(dl / 2) ** 2
    2 * @earth_km * :math.atan2(:math.sqrt(a), :math.sqrt(1 - a))
  end

  def payment(principal, yearly, months) do
    rate = yearly / 1200
    principal * rate / (1 - :math.pow(1 + rate, -months))
  end

  def entropy(text) do
    total = String.length(text)
    text |> String.graphemes() |> Enum.frequencies() |> Map.values() |> Enum.map(&(-&1 / total * :math.log2(&1 / total))) |> Enum.sum()
  end

  def size(bytes) do
    power = trunc(:math.log(bytes) / :math.log(1024))
    "#{:erlang.float_to_binary(bytes / 1024 ** power, [:compact, decimals: 2])} #{Enum.at(~w(B KiB MiB GiB), power)}"
  end

  def kepler(mean, e), do: mean |> Stream.iterate(&(&1 - (&1 - e * :math.sin(&1) - mean) / (1 - e * :math.cos(&1)))) |> Enum.at(6)
end

IO.puts(Figures.distance({59.91, 10.75}, {-33.87, 151.21}))
payment = Figures.payment(250_000, 4.5, 360)
IO.inspect({payment, Float.round(payment, 2), Float.ceil(payment), trunc(payment), Float.floor(payment, 1)})
IO.puts(Figures.entropy("supervision tree"))
IO.puts(Enum.map_join([1, 1536, 5_000_000, 2 ** 30], ", ", &Figures.size/1))
IO.puts(Figures.kepler(1.2, 0.3))
IO.inspect(for x <- -2..2, do: 1 / (1 + :math.exp(-x)))
IO.puts("#{1.0e3} #{12_000_000.0} #{1 / 3 * 1.0e-5} #{0.1 + 0.2} #{2 ** 0.5} #{1.5 ** 40}")
