# An exercise solution checked by a tiny test macro that prints its own expressions.
defmodule Bowling do
  @moduledoc """
  Scores a game of ten-pin bowling.
  """
  @type t :: %__MODULE__{rolls: [0..10]}
  defstruct rolls: []

  def start, do: %Bowling{}
  def roll(_, pins) when pins < 0, do: {:error, "Negative roll is invalid"}
  def roll(_, pins) when pins > 10, do: {:error, "Pin count exceeds pins on the lane"}
  def roll(%Bowling{rolls: rolls} = game, pins), do: {:ok, %Bowling{game | rolls: [pins | rolls]}}

  def score(%Bowling{rolls: rolls}), do: rolls |> Enum.reverse() |> frames(10, 0)

  defp frames(_, 0, total), do: {:ok, total}
  defp frames([10 | [a, b | _] = rest], left, total), do: frames(rest, left - 1, total + 10 + a + b)
  defp frames([a, b | [c | _] = rest], left, total) when a + b == 10, do: frames(rest, left - 1, total + 10 + c)
  defp frames([a, b | rest], left, total) when a + b < 10, do: frames(rest, left - 1, total + a + b)
  defp frames(_, _, _), do: {:error, "Score cannot be taken until the end of the game"}
end

defmodule Check do
  defmacro check({op, _, [left, right]} = expr) do
    quote bind_quoted: [op: op, left: left, right: right, code: Macro.to_string(expr), line: __CALLER__.line] do
      if apply(Kernel, op, [left, right]),
        do: IO.puts("ok    #{code}"),
        else: IO.puts("FAIL  #{code} (line #{line})\n      left: #{inspect(left)}")
    end
  end
end

defmodule BowlingChecks do
  import Check

  defp play(rolls) do
    with %Bowling{} = game <-
           Enum.reduce_while(rolls, Bowling.start(), fn pins, game ->
             case Bowling.roll(game, pins) do
               {:ok, game} -> {:cont, game}
               error -> {:halt, error}
             end
           end),
         do: Bowling.score(game)
  end

  def run do
    check play(List.duplicate(10, 12)) == {:ok, 300}
    check play([5, 5, 3] ++ List.duplicate(0, 17)) == {:ok, 16}
    check Stream.cycle([9, 1]) |> Enum.take(21) |> play() === {:ok, 190}
    check elem(play([111_111]), 1) =~ ~r/exceeds/i
    check play(for _ <- 1..19, do: 1) == {:ok, 19}
  end
end

BowlingChecks.run()
