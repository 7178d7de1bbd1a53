# Trains a small network on XOR with lists of floats.
defmodule Net do
  def sigmoid(x), do: 1 / (1 + :math.exp(-x))
  def layer(weights, inputs), do: for(row <- weights, do: row |> Enum.zip([1 | inputs]) |> Enum.map(fn {w, x} -> w * x end) |> Enum.sum() |> sigmoid)
  def predict(layers, inputs), do: layers |> Enum.reduce(inputs, &layer/2) |> hd

  def train([hidden, [output]], {inputs, wanted}, rate) do
    activations = layer(hidden, inputs)
    [y] = layer([output], activations)
    delta = y - wanted

    hidden =
      for {row, a, w} <- Enum.zip([hidden, activations, tl(output)]) do
        descend(row, inputs, rate * delta * w * a * (1 - a))
      end

    [hidden, [descend(output, activations, rate * delta)]]
  end

  defp descend(row, inputs, step), do: Enum.zip_with([row, [1 | inputs]], fn [w, x] -> w - step * x end)
end

samples = for a <- 0..1, b <- 0..1, do: {[a, b], Bitwise.bxor(a, b)}
start = [[[0.1, 0.8, -0.6], [-0.3, -0.7, 0.9], [0.2, 0.4, 0.5]], [[0.1, 0.5, 0.6, -0.4]]]

samples
|> Stream.cycle()
|> Stream.scan(start, &Net.train(&2, &1, 0.8))
|> Stream.drop(399)
|> Stream.take_every(800)
|> Stream.take(3)
|> Enum.each(fn net ->
  outputs = for {inputs, _} <- samples, do: Net.predict(net, inputs)
  loss = Enum.zip_reduce(outputs, samples, 0.0, fn y, {_, wanted}, sum -> sum - :math.log(1 - abs(y - wanted)) end)
  IO.puts("#{inspect(Enum.map(outputs, &Float.round(&1, 3)))} loss #{:erlang.float_to_binary(loss, scientific: 2)}")
end)
