import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../run.ts";
import { printed } from "./printed.ts";

const CLUSTER = `
  {:ok, _} = Node.start(:a, :shortnames)
  [b, c] = for name <- [:b, :c], do: elem(:peer.start(%{name: name}), 2)
  nodes = [node(), b, c]
  idle = fn node -> Node.spawn(node, fn -> Process.sleep(:infinity) end) end
`;

test("peers meet each other, and a split holds until it is healed", () => {
  expect(
    printed(`${CLUSTER}
      IO.inspect(:erpc.call(b, Node, :list, []))
      far = idle.(c)
      Process.monitor(far)
      CrashCourse.Network.split([node(), b], [c])
      receive do: ({:DOWN, _, _, _, reason} -> IO.inspect({reason, Node.connect(c), Node.list()}))
      Process.sleep(100)
      CrashCourse.Network.heal()
      IO.inspect({Node.list(), :erpc.call(c, Process, :alive?, [far])})`),
  ).toEqual([
    "[:a@localhost, :c@localhost]",
    "{:noconnection, false, [:b@localhost]}",
    "{[:b@localhost, :c@localhost], true}",
  ]);
});

test("a permanent application that ends takes its node with it, and no other", () => {
  const program = `${CLUSTER}
    defmodule App do
      use Application
      def start(_, _), do: Supervisor.start_link([], strategy: :one_for_one, name: :top)
    end
    crash = fn ->
      :application.load({:application, :app, mod: {App, []}})
      :ok = Application.start(:app, :permanent)
      Process.exit(Process.whereis(:top), :kill)
      Process.sleep(100)
    end
    IO.inspect({:rpc.call(b, :erlang, :apply, [crash, []]), Node.list()})
    crash.()
    IO.puts("not reached")`;
  expect(run(program)).toMatchObject({ stdout: "{{:badrpc, :nodedown}, [:c@localhost]}\n", status: 1 });
});

test("after any splits, all nodes agree on one living holder of a global name", () => {
  const step = fc.oneof(
    fc.nat(2).map((i) => `CrashCourse.Network.split([Enum.at(nodes, ${i})], nodes)`),
    fc.constant("CrashCourse.Network.heal()"),
    fc.integer({ min: 1, max: 30 }).map((time) => `Process.sleep(${time})`),
  );
  const property = fc.property(fc.array(step, { maxLength: 10 }), fc.nat(1000), (steps, seed) => {
    const program = `${CLUSTER}
      contend = fn -> for _ <- 1..40, do: :global.register_name(:leader, idle.(node())) && Process.sleep(10) end
      for node <- nodes, do: Node.spawn(node, contend)
      ${steps.join("\n")}
      Process.sleep(1000)
      CrashCourse.Network.heal()
      :global.sync()
      {holders, []} = :rpc.multicall(:global, :whereis_name, [:leader])
      [holder] = Enum.uniq(holders)
      IO.inspect({length(holders), :erpc.call(node(holder), Process, :alive?, [holder])})`;
    expect(run(program, { seed }).stdout).toBe("{3, true}\n");
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
