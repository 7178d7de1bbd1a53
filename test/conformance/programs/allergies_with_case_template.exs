# An exercise whose suites share helpers and setup through a case template.
ExUnit.start(autorun: false, formatters: [], seed: 0)

defmodule Allergies do
  @items ~w(eggs peanuts shellfish strawberries tomatoes chocolate pollen cats)
  def list(score), do: for({1, item} <- score |> Integer.digits(2) |> Enum.reverse() |> Enum.zip(@items), do: item)
end

defmodule ClinicCase do
  use ExUnit.CaseTemplate

  using options do
    quote do
      import ClinicCase
      @moduletag score: unquote(options[:score])
    end
  end

  setup %{score: score}, do: {:ok, found: Allergies.list(score)}
  def assert_same(a, b), do: assert(Enum.sort(a) == Enum.sort(b))
end

defmodule AllergiesTest do
  use ClinicCase, score: 5
  test "two", %{found: found}, do: assert_same(found, ~w(shellfish eggs))
  @tag score: 257
  test "ignores high bits", context, do: IO.inspect({context.found, context.module, context.test_type})
  test "not written yet"
end

IO.inspect(Enum.sort(ExUnit.run()))
