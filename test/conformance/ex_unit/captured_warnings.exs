# Pins that capturing :stderr takes the compiler's warnings, in order with what is written there.
ExUnit.start(autorun: false, formatters: [])

text =
  ExUnit.CaptureIO.capture_io(:stderr, fn ->
    IO.write(:stderr, "before ")
    Code.eval_string("defmodule Careless do def f(x), do: 1 end")
    IO.write(:stderr, "after")
  end)

IO.inspect(text =~ ~r/^before .*warning: .*variable "x" is unused.*after$/s)
IO.inspect(ExUnit.CaptureIO.capture_io(:stderr, fn -> :ok end))
