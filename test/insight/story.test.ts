import { expect, test } from "vitest";
import { choose } from "../../src/notebook/document.ts";
import { MINE, openMine, Page } from "../notebook/page.ts";

const mine = (strategy: string, seed = 0) => openMine(choose(MINE.source, MINE.choice!, strategy), seed);

test("a start alone is no story", () => {
  expect(openMine().story).toBe("");
});

test.each([0, 1, 2])("a kill is told with all that the supervisor did (seed %i)", (seed) => {
  const page = mine(":rest_for_one", seed);
  page.act("Miner2");
  expect(page.story).toBe(
    "You killed Miner2. :mine_supervisor stopped :miner_supervisor and Miner3. " +
      ":mine_supervisor (rest_for_one) restarted Miner2, Miner3 and :miner_supervisor.",
  );
});

test("the fourth kill in five seconds makes the supervisor give up, but not four slow ones", () => {
  const page = openMine();
  for (let kills = 0; kills < 4; kills++) page.act("Miner2", { type: "kill" }, 7000);
  expect(page.story).toBe("You killed Miner2. :mine_supervisor (one_for_one) restarted Miner2.");
  const { key } = page.node(":mine_supervisor");
  for (let kills = 0; kills < 4; kills++) page.act("Miner2");
  expect(page.story).toMatch(
    /^You killed Miner2\. :mine_supervisor allows only 3 restarts in 5 seconds, so it gave up\./,
  );
  expect(page.moments).toContainEqual({ type: "gave_up", key });
});

test.each([
  [{ type: "exit", reason: ":normal" }, /^You sent the exit signal :normal to Miner1\. It was ignored/],
  [{ type: "exit", reason: ":rockfall" }, /^You ended Miner1 with the exit signal :rockfall\. .* restarted Miner1\.$/],
  [{ type: "send", message: ":hello" }, /^Miner1 crashed with FunctionClauseError\. .* restarted Miner1\.$/],
  [{ type: "terminate_child" }, /^:mine_supervisor stopped Miner1\.$/],
] as const)("%j is told as a story of its own", (action, story) => {
  const page = openMine();
  page.act("Miner3");
  page.act("Miner1", action);
  expect(page.story).toMatch(story);
});

test.each([
  [":temporary", ":boom", "does not restart a temporary child"],
  [":transient", ":shutdown", "does not restart a transient child after a clean exit"],
  [":transient", ":boom", "restarted :a"],
])("a %s child that ends with %s", (restart, reason, words) => {
  const page = new Page();
  const child = `%{id: 1, restart: ${restart}, start: {Agent, :start_link, [fn -> 1 end, [name: :a]]}}`;
  page.run("a", `Supervisor.start_link([${child}], strategy: :one_for_one)`);
  page.act(":a", { type: "exit", reason });
  expect(page.story).toContain(words);
});

test("a slow shutdown is told as it unfolds", () => {
  const page = new Page();
  page.run(
    "a",
    `defmodule Slow do
       use GenServer
       def start_link(_), do: GenServer.start_link(Slow, [], name: Slow)
       def init(_), do: {:ok, Process.flag(:trap_exit, true)}
       def terminate(_, _), do: Process.sleep(1000)
     end
     Supervisor.start_link([{Agent, fn -> 1 end}, Slow], strategy: :one_for_all, name: :top)`,
  );
  page.act("Agent");
  expect(page.story).toMatch(/^You killed Agent #PID<[\d.]+>\.$/);
  page.wait(1000);
  expect(page.story).toMatch(/^You killed .* :top stopped Slow\. :top \(one_for_all\) restarted Agent .* and Slow\.$/);
});

test("a crowd of short-lived processes does not hide a crash", () => {
  const page = openMine();
  page.run(
    "b",
    "for _ <- 1..500, do: spawn(fn -> :ok end); Process.sleep(1); Process.exit(Process.whereis(Miner1), :kill)",
  );
  expect(page.story).toBe("Your code killed Miner1. :mine_supervisor (one_for_one) restarted Miner1.");
});
