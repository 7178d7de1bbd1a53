// Logs and warnings, which conformance cases leave out.
import { expect, test } from "vitest";
import { run } from "../run.ts";

const SERVER = `
  defmodule Vault do
    use GenServer
    def init(state), do: {:ok, state}
    def handle_call(:boom, _from, _state), do: raise("boom")
    def handle_cast(answer, _state), do: answer
  end
`;

const logOf = (source: string) => run(`${source}\nProcess.sleep(10)`).stderr;

test("a crash in a call is reported with the last message, the state and the client", () => {
  const log = logOf(`${SERVER}
    Process.register(self(), :main)
    GenServer.start(Vault, %{gold: 3}, name: :vault)
    try do GenServer.call(:vault, :boom) catch :exit, _ -> :ok end`);
  expect(log).toMatch(/GenServer :vault terminating\n\*\* \(RuntimeError\) boom\n.*Vault.handle_call\/3/);
  expect(log).toContain("Last message (from :main): :boom\nState: %{gold: 3}\nClient :main is alive");
});

test("a bad return value is reported, and a clean stop is not", () => {
  const stopping = (answer: string) =>
    logOf(`${SERVER}\nGenServer.cast(elem(GenServer.start(Vault, 1), 1), ${answer})`);
  expect(stopping(":bad")).toContain(`** (stop) bad return value: :bad\nLast message: {:"$gen_cast", :bad}\nState: 1`);
  expect(stopping("{:stop, {:shutdown, :done}, 2}")).toBe("");
});

test("format_status/1 keeps secrets out of a report", () => {
  const log = logOf(`
    defmodule Secretive do
      use GenServer
      def init(state), do: {:ok, state}
      def handle_cast(_, _), do: exit(:oops)
      def format_status(status), do: %{status | state: :hidden, message: :hidden}
    end
    GenServer.cast(elem(GenServer.start(Secretive, :password), 1), :password)`);
  expect(log).toContain("Last message: :hidden\nState: :hidden");
  expect(log).not.toContain("password");
});

test("a task's crash is reported once, with its function and starter", () => {
  const log = logOf("Process.register(self(), :main)\nTask.start(Kernel, :exit, [:oops])");
  expect(log).toMatch(/Task #PID<[\d.]+> started from :main terminating\n\*\* \(stop\) :oops/);
  expect(log).toContain("Function: &Kernel.exit/1\n    Args: [:oops]");
  expect(log.match(/\[error\]/g)).toHaveLength(1);
});

test("stray messages are logged", () => {
  const log = logOf(`${SERVER}
    GenServer.start(Vault, 1, name: :vault)
    send(:vault, :hello)
    send(elem(Supervisor.start_link([], strategy: :one_for_one), 1), :hello)`);
  expect(log).toContain("Vault :vault received unexpected message in handle_info/2: :hello");
  expect(log).toContain("Supervisor received unexpected message: :hello");
});

test("a missing init/1 and the old ways of supervising are warned of", () => {
  expect(logOf("defmodule Bare do\nuse GenServer\nend")).toContain("function init/1 required by behaviour GenServer");
  const log = logOf(`Supervisor.start_link([Supervisor.Spec.worker(Agent, [])], strategy: :simple_one_for_one)`);
  expect(log).toContain("Supervisor.Spec.worker/2 is deprecated");
  expect(log).toContain(":simple_one_for_one strategy is deprecated");
});
