# An exercise solution whose ExUnit tests are generated from a table, with tags and exclusion.
ExUnit.start(autorun: false, formatters: [], exclude: [:slow])

defmodule Dominoes do
  def chain?([]), do: true
  def chain?([{a, b} | rest]), do: close(a, b, rest)
  defp close(first, last, []), do: first == last

  defp close(first, last, stones) do
    Enum.any?(stones, fn
      {^last, next} = s -> close(first, next, List.delete(stones, s))
      {next, ^last} = s -> close(first, next, List.delete(stones, s))
      _ -> false
    end)
  end
end

defmodule DominoesTest do
  use ExUnit.Case
  setup %{stones: stones}, do: [answer: Dominoes.chain?(stones)]

  for {title, stones, expected} <- [{"none", [], true}, {"a double", [{1, 1}], true}, {"apart", [{1, 1}, {2, 2}], false}, {"wrong on purpose", [{1, 2}, {3, 1}, {2, 3}], false}] do
    @tag stones: stones, expected: expected
    test "chain of #{title}", %{answer: answer} = context do
      assert answer == context.expected
    end
  end

  @tag :slow
  test "left out", do: flunk("never runs")
  @tag skip: "later"
  test "skipped", do: flunk("never runs")
end

IO.inspect(Enum.sort(ExUnit.run()))
