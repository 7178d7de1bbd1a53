# An exercise with its suite: prompts and answers through captured IO, and processes checked by their messages.
defmodule Sheet do
  def ask(question), do: "#{question}\n" |> IO.gets() |> String.trim()

  def run do
    IO.puts("Welcome!")
    %{name: ask("Name?"), level: String.to_integer(ask("Level?"))} |> IO.inspect(label: "Your character")
  end
end

defmodule Checker do
  def start(calculator, input), do: %{pid: spawn_link(fn -> calculator.(input) end), input: input}

  def await(%{pid: pid, input: input}, results) do
    receive do
      {:EXIT, ^pid, :normal} -> Map.put(results, input, :ok)
      {:EXIT, ^pid, _} -> Map.put(results, input, :error)
    after
      100 -> Map.put(results, input, :timeout)
    end
  end

  def check(calculator, inputs) do
    old = Process.flag(:trap_exit, true)
    results = inputs |> Enum.map(&start(calculator, &1)) |> Enum.reduce(%{}, &await/2)
    Process.flag(:trap_exit, old)
    results
  end
end

ExUnit.start(autorun: false, formatters: [], seed: 0)

defmodule SheetTest do
  use ExUnit.Case
  import ExUnit.CaptureIO

  test "asks" do
    io = capture_io("Anne\n4\n", fn -> send(self(), Sheet.run()) end)
    assert_received %{name: "Anne", level: level} when level > 3
    IO.inspect(io)
    assert capture_io([input: "x\n", capture_prompt: false], fn -> assert Sheet.ask("Q") == "x" end) == ""
    assert capture_io(fn -> assert IO.gets("") == :eof end) == ""
    assert capture_io(fn -> :io.format("~p~n", [{:a, 1}]) end) =~ "{a,1}"
  end

  @tag :capture_log
  test "checks" do
    calculator = fn
      1 -> :fine
      2 -> raise "bad"
      3 -> Process.sleep(500)
    end

    assert Checker.check(calculator, [1, 2, 3]) == %{1 => :ok, 2 => :error, 3 => :timeout}
    assert Keyword.get(Process.info(self()), :trap_exit) == false
    assert {:message_queue_len, 0} = Process.info(self(), :message_queue_len)
  end

  test "links" do
    before = Keyword.get(Process.info(self()), :links)
    %{pid: pid} = Checker.start(fn _ -> Process.sleep(50) end, 1)
    assert Keyword.get(Process.info(self()), :links) -- before == [pid]
  end

  test "supervised" do
    pid = start_link_supervised!({Agent, fn -> 1 end}, id: :counter)
    assert pid in elem(Process.info(self(), :links), 1)
    registry = start_supervised!({Registry, keys: :unique, name: __MODULE__.Names})
    assert {:error, {{:already_started, ^registry}, _}} = start_supervised({Registry, keys: :unique, name: __MODULE__.Names}, id: :other)
    assert {:ok, :undefined} = start_supervised(%{id: :none, start: {Function, :identity, [:ignore]}})
  end
end

IO.inspect(ExUnit.run())
