# A token bucket with an injected clock, tested under start_supervised with messages and logs.
ExUnit.start(autorun: false, formatters: [])

defmodule Bucket do
  use Agent
  require Logger
  def start_link(options), do: Agent.start_link(fn -> {options[:size] / 1, 0, Map.new(options)} end)

  def take(pid, now) do
    Agent.get_and_update(pid, fn {tokens, then, c} ->
      tokens = min(c.size, tokens + (now - then) * c.rate)
      send(c.watcher, {:level, tokens})
      if tokens >= 1, do: {:ok, {tokens - 1, now, c}}, else: {Logger.error("empty at #{now}") && :wait, {tokens, now, c}}
    end)
  end
end

defmodule BucketTest do
  use ExUnit.Case, async: true
  import ExUnit.CaptureLog
  @moduletag size: 2

  setup context do
    on_exit(fn -> IO.puts("done: #{context.test}") end)
    %{bucket: start_supervised!({Bucket, size: context.size, rate: 0.1, watcher: self()})}
  end

  @tag size: 1
  test "refills slowly", %{bucket: bucket} do
    assert {[:ok, :wait], log} = with_log(fn -> Enum.map([0, 3], &Bucket.take(bucket, &1)) end)
    assert log =~ ~r/\[error\]\s+empty at 3/
    assert_received {:level, level} when level < 1
    assert_in_delta level, 0.3, 1.0e-9
    assert :ok = stop_supervised(Bucket)
    assert {:noproc, _} = catch_exit(Bucket.take(bucket, 4))
  end
end

IO.inspect(Enum.sort(ExUnit.run()))
