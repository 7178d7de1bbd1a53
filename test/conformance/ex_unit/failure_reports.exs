# Pins the text of each kind of failed assertion, and the events that a custom formatter hears.
defmodule Listener do
  use GenServer
  def init(options), do: {:ok, options[:seed]}

  def handle_cast({:test_finished, %ExUnit.Test{name: name, state: state, logs: logs}}, seed) do
    IO.puts("== #{name}#{if logs =~ "[error] noted", do: " (logged)"}")

    case state do
      nil -> IO.puts("passed")
      {:failed, [{_, %ExUnit.AssertionError{} = error, _}]} -> IO.puts(String.trim(Exception.message(error)))
      {:failed, [{:error, %ExUnit.TimeoutError{} = error, _}]} -> IO.inspect({error.type, error.timeout})
      {:failed, [{{:EXIT, pid}, reason, []}]} -> IO.inspect({is_pid(pid), reason})
      {:failed, [{kind, reason, _}]} -> IO.inspect({kind, reason})
      other -> IO.inspect(other)
    end

    {:noreply, seed}
  end

  def handle_cast({:module_started, %ExUnit.TestModule{name: name}}, seed), do: {:noreply, IO.inspect(name) && seed}
  def handle_cast(_event, seed), do: {:noreply, seed}
end

ExUnit.start(autorun: false, formatters: [Listener], seed: 0, exclude: :pending)

defmodule ReportTest do
  use ExUnit.Case
  require Logger
  @expected :ok
  defp id(value), do: Enum.at([value], 0)

  @tag :pending
  test "excluded", do: :ok
  test "equal", do: assert(id(%{a: [1, 2]}) == %{a: [1, 3]})
  test "unequal", do: assert(id(1) != 1)
  test "member", do: refute(id(1) in 1..3)
  test "arguments", do: assert(Enum.member?([1, 2], id(3)))
  test "macro arguments", do: assert(is_nil(id(3)))
  test "refuted match", do: refute(match?({_, _}, id({1, 2})))
  test "guarded match", do: assert(match?(n when n > 1, id(1)))
  test "falsy match", do: assert(_ = id(nil))
  test "attribute in a pattern", do: assert({@expected, _} = id({:ok, 1}))
  test "fields", do: assert(false, message: "words", left: 1, right: 2)
  test "delta", do: refute_in_delta(1, 1.25, 0.5)
  test "own delta", do: assert_in_delta(1, 3, 1, "too far")
  test "regex", do: assert_raise(RuntimeError, ~r/x/, fn -> raise "y" end)
  test "erlang error", do: assert_raise(ArithmeticError, fn -> 1 / id(0) end)

  test "pinned" do
    x = 1
    assert {:ok, ^x, _} = id({:error, 2})
  end

  test "mailbox" do
    for message <- [{:a, 1}, :b], do: send(self(), message)
    x = 2
    assert_receive {:a, ^x} when x > 1, 10
  end

  test "own words", do: assert_received(:a, "nothing came")

  test "unwanted" do
    send(self(), {:a, 1})
    refute_receive {:a, _}
  end

  test "returns" do
    assert {refute(id(nil)), refute(id(1) == 2), refute(nil, "m"), assert(1, "m"), assert_in_delta(1, 1, 0)} == {nil, false, false, true, true}
    assert {refute_in_delta(1, 5, 1), assert(match?(1, id(1))), refute(match?(2, id(1)))} == {false, true, false}
    flunk("last")
  end

  test "link" do
    spawn_link(fn -> exit(:bad) end)
    Process.sleep(:infinity)
  end

  @tag timeout: 10
  test "slow", do: Process.sleep(:infinity)

  @tag :capture_log
  test "log" do
    Logger.error("noted")
    throw(:up)
  end

  test "cleanup", do: on_exit(fn -> raise "untidy" end)
  test "unknown child", do: stop_supervised!(:nobody)

  test "rescue clause" do
    raise "caught"
  rescue
    RuntimeError -> :ok
  end
end

IO.inspect(ExUnit.run())
