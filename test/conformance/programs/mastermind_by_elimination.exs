# A code breaker that keeps only the candidates that fit every answer so far.
defmodule Mastermind do
  @codes for a <- 1..6, b <- 1..6, c <- 1..6, d <- 1..6, do: [a, b, c, d]

  def score(secret, guess) do
    exact = secret |> Enum.zip(guess) |> Enum.count(&match?({x, x}, &1))
    {exact, 4 - length(secret -- guess) - exact}
  end

  def play(secret, guess \\ [1, 1, 2, 2], codes \\ @codes) do
    case score(secret, guess) do
      {4, 0} ->
        [Integer.undigits(guess)]

      answer ->
        codes = Enum.filter(codes, &(score(&1, guess) == answer))
        next = codes |> Enum.take(20) |> Enum.min_by(fn g -> codes |> Enum.frequencies_by(&score(&1, g)) |> Map.values() |> Enum.max() end)
        [{Integer.undigits(guess), answer, length(codes)} | play(secret, next, codes)]
    end
  end
end

for secret <- [[3, 6, 3, 2], [6, 5, 4, 4]] do
  IO.inspect(Mastermind.play(secret))
end
