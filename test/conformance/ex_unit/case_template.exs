# Pins case templates, named callbacks, registered attributes, a failed setup_all and after_suite.
ExUnit.start(autorun: false, formatters: [], seed: 0)
ExUnit.after_suite(&IO.inspect(&1, label: "after"))

defmodule Fixtures do
  def imported(context), do: [trail: context.trail ++ [:imported]]
end

defmodule ShopCase do
  use ExUnit.CaseTemplate

  using options do
    quote do
      import Fixtures
      @moduletag currency: unquote(options[:currency])
    end
  end

  setup_all do: [trail: [:template_all]]

  setup context do
    on_exit(fn -> IO.puts("template cleanup") end)
    {:ok, trail: context.trail ++ [:template]}
  end

  setup :hidden
  defp hidden(context), do: %{trail: context.trail ++ [:hidden]}
end

defmodule ShopTest do
  use ShopCase, async: true, currency: :eur
  ExUnit.Case.register_attribute(__MODULE__, :stock, accumulate: true)

  describe "cart" do
    setup do: [inner: true]

    @stock :apple
    @stock :pear
    test "first", context do
      IO.inspect(Map.take(context, [:async, :currency, :inner, :registered, :trail]))
    end
  end

  setup :imported
  test "second", context, do: IO.inspect({context.registered, context[:inner], context.trail})
end

IO.inspect(ExUnit.run())

defmodule BrokenTest do
  use ExUnit.Case

  setup_all do
    on_exit(fn -> IO.puts("still cleaned up") end)
    raise "no database"
  end

  test "one", do: IO.puts("not reached")
  test "two", do: IO.puts("not reached")
end

IO.inspect(ExUnit.run())

defmodule SharedTest do
  use ExUnit.Case
  import ExUnit.CaptureLog
  require Logger

  setup_all do: [agent: start_supervised!({Agent, fn -> 0 end})]

  for n <- 1..2 do
    test "count #{n}", %{agent: agent}, do: IO.inspect(Agent.get_and_update(agent, &{&1, &1 + unquote(n)}))
  end

  test "logs" do
    log = capture_log([level: :error], fn -> Logger.info("quiet"); Logger.error("loud") end)
    IO.inspect({log =~ "quiet", log =~ "[error] loud"})
    IO.inspect(elem(with_log(fn -> :result end), 0))
  end

  test "only the test process has callbacks" do
    task = Task.async(fn -> assert_raise(ArgumentError, fn -> on_exit(fn -> :ok end) end) end)
    IO.puts(Task.await(task).message)
  end
end

IO.inspect(ExUnit.run())
