// What an observer reads of a behaviour while it is too busy to answer a call.
import { expect, test } from "vitest";
import { evaluate } from "../../src/elixir/evaluate.ts";
import { createRuntime } from "../../src/elixir/library.ts";
import { atom, NIL, Pid } from "../../src/runtime/terms.ts";

const SOURCE = `
  defmodule Slow do
    use GenServer
    def start_link(name), do: GenServer.start_link(Slow, name, name: name)
    def init(name) do
      Process.sleep(100)
      {:ok, name}
    end
  end

  children = for id <- [:a, :b, :c], do: Supervisor.child_spec({Slow, id}, id: id)
  Supervisor.start_link(children, strategy: :rest_for_one, name: :top)
  Process.sleep(700)
  Process.exit(Process.whereis(:b), :kill)
  Process.sleep(:infinity)`;

test("a supervisor's role is true during its start and in the middle of a restart", () => {
  const runtime = createRuntime();
  runtime.spawnNative(undefined, function* (p) {
    yield* evaluate(p, SOURCE, "slow.exs");
    return NIL;
  });
  const role = (name: string) => runtime.names.whereis(atom(name))?.role;
  const childrenAt = (milliseconds: number) => {
    runtime.run(1e6, milliseconds * 1000);
    const children = role("top")!.supervision!.children();
    return children.map(({ pid, restarts }) => `${pid instanceof Pid ? "running" : pid} ${restarts}`);
  };

  expect(childrenAt(150)).toEqual(["running 0"]);
  expect(role("a")).toMatchObject({ behaviour: "GenServer", module: atom("Elixir.Slow"), state: atom("a") });
  expect(role("b")).toMatchObject({ behaviour: "GenServer", state: undefined });
  expect(childrenAt(1050)).toEqual(["running 0", "restarting 0", "restarting 0"]);
  expect(childrenAt(1150)).toEqual(["running 0", "running 1", "restarting 0"]);
  expect(childrenAt(1250)).toEqual(["running 0", "running 1", "running 1"]);
});
