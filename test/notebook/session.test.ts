import fc from "fast-check";
import { expect, test } from "vitest";
import type { Action } from "../../src/notebook/protocol.ts";
import { MINE, Page } from "./page.ts";

const SOURCES = [
  MINE.source,
  "DynamicSupervisor.start_child(:miner_supervisor, {Miner, :bill})",
  "{:ok, jim} = Agent.start_link(fn -> 0 end, name: :jim)",
  "spawn_link(fn -> Process.sleep(30); exit(:boom) end)",
  "Process.flag(:trap_exit, true); Process.sleep(:infinity)",
  "spawn(fn -> Process.link(Process.whereis(Miner1) || self()); Process.sleep(:infinity) end)",
  "for pid <- Process.list(), do: Process.exit(pid, :kill)",
  ":sys.suspend(:mine_supervisor)",
  "1 +",
];
const ACTIONS: Action[] = [
  { type: "kill" },
  { type: "exit", reason: ":normal" },
  { type: "send", message: "{self(), :hello}" },
  { type: "terminate_child" },
  { type: "restart_child" },
];
const CELLS = ["a", "b", "c"];

test("after any clicks, every action has its answer, and the notebook can be stopped, cleared and used again", () => {
  const click = fc.record({
    verb: fc.constantFrom("run", "run", "run", "act", "act", "stop", "forget", "keep", "fix"),
    cell: fc.constantFrom(...CELLS),
    pick: fc.nat(),
    wait: fc.constantFrom(0, 20, 200),
  });
  fc.assert(
    fc.property(fc.array(click, { minLength: 8, maxLength: 20 }), fc.nat(9), (clicks, seed) => {
      const page = new Page(seed);
      let actions = 0;
      for (const { verb, cell, pick, wait } of clicks) {
        const key = page.tree.nodes[pick % page.tree.nodes.length]?.key ?? "gone";
        const fix = page.cell(cell)?.notices.find((notice) => notice.fix?.request)?.fix?.request;
        if (verb === "run") page.start(cell, SOURCES[pick % SOURCES.length]!, wait);
        else if (verb === "act") page.send({ type: "act", key, action: ACTIONS[pick % ACTIONS.length]! }, wait);
        else if (verb === "keep") page.send({ type: "keep_processes", keep: pick % 2 === 0 }, wait);
        else if (verb !== "fix") page.send({ type: verb, cell }, wait);
        else if (fix !== undefined) page.send(fix, wait);
        if (verb === "act" || (verb === "fix" && fix?.type === "act")) actions++;
      }
      page.send({ type: "stop" }, 11_000);
      expect(page.updates.filter(({ type }) => type === "acted")).toHaveLength(actions);
      expect([...page.cells.values()].filter(({ status }) => status === "running" || status === "queued")).toEqual([]);
      expect(JSON.stringify(page.updates)).not.toMatch(/engine_fault/);
      for (const cell of CELLS) page.send({ type: "forget", cell });
      expect(page.names).toEqual([]);
      expect(page.value("a", "1 + 1")).toBe("2");
    }),
    { seed: 1, numRuns: 25 },
  );
});
