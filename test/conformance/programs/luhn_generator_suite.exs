# An exercise with its tests.
defmodule CheckDigit do
  def add(text) when is_binary(text) do
    sum = text |> String.to_integer() |> Integer.digits() |> Enum.reverse() |> Enum.map_every(2, &Enum.sum(Integer.digits(&1 * 2))) |> Enum.sum()
    text <> to_string(Integer.mod(-sum, 10))
  end
end

ExUnit.start(autorun: false, formatters: [], exclude: [:slow])

defmodule CheckDigitTest do
  use ExUnit.Case, async: true
  setup do: [seed: "7992739871"]
  test "known", %{seed: seed}, do: assert(CheckDigit.add(seed) == seed <> "3")
  test "letters", do: assert_raise(ArgumentError, fn -> CheckDigit.add("x") end)
  test "wrong on purpose", do: assert("00" = CheckDigit.add("1"))
  @tag :slow
  test "left out", do: flunk("ran")
end

IO.inspect(ExUnit.run())
