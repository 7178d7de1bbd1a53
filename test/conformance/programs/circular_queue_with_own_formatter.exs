# A suite reported by a formatter of our own, which reads each test's state and failure.
defmodule Terse do
  use GenServer
  def init(_), do: {:ok, []}
  def handle_cast({:test_finished, test}, seen), do: {:noreply, [test | seen]}

  def handle_cast({:suite_finished, _}, seen) do
    for test <- Enum.sort_by(seen, & &1.tags.line), do: IO.puts("#{test.tags.describe}/#{test.tags.line} #{verdict(test.state)}")
    {:noreply, []}
  end

  def handle_cast(_, seen), do: {:noreply, seen}
  defp verdict(nil), do: "ok"
  defp verdict({:failed, [{:error, %ExUnit.AssertionError{} = e, _}]}), do: "#{e.message}: #{Macro.to_string(e.expr)} with #{inspect(e.right)}"
  defp verdict({:failed, [{kind, reason, _}]}), do: inspect({kind, reason})
end

ExUnit.start(autorun: false, formatters: [Terse])

defmodule QueueTest do
  use ExUnit.Case
  setup_all do: %{queue: :queue.from_list([1, 2, 3])}

  describe "rotation" do
    setup [:rotate]
    test "moves the head", %{queue: q}, do: assert(:queue.to_list(q) == [2, 3, 1])
    test "is not sorted", %{queue: q}, do: assert(:queue.get(q) < :queue.get_r(q))
    test "has a shape", %{queue: q}, do: assert({:value, 9} = :queue.peek(q))
    test "throws", do: throw(:ball)
    test "runs dry", do: :queue.get(:queue.new())
  end

  defp rotate(%{queue: q}), do: {:ok, queue: :queue.in(:queue.get(q), :queue.drop(q))}
end

ExUnit.run()
