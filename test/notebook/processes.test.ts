import { describe, expect, test } from "vitest";
import { MINE, openMine, Page } from "./page.ts";

const JIM = "{:ok, jim} = Agent.start_link(fn -> 0 end, name: :jim)";
const HIRE = "DynamicSupervisor.start_child(:miner_supervisor, {Miner, nil})";

describe("running a cell again", () => {
  test("stops what its last run started, says so, and keeps the tree's keys", () => {
    const page = openMine();
    const before = page.tree.nodes.map(({ key }) => key);
    const { pid } = page.node("Miner1");
    expect(page.value("mine", MINE.source)).toMatch(/^\{:ok, /);
    expect(page.notice("mine", "stopped_previous")?.text).toMatch(
      /^Stopped 5 processes .*`:mine_supervisor`, `Miner1`/,
    );
    expect(page.cell("mine").diagnostics).toEqual([]);
    expect(page.node("Miner1").pid).not.toBe(pid);
    expect(page.tree.nodes.map(({ key }) => key)).toEqual(before);
  });

  test("undoes what it left in the evaluator, but not what other cells left there", () => {
    const page = new Page();
    const source = `:ets.new(:mine, [:named_table]); Process.register(self(), :me); :timer.send_interval(1000, :tick)
      Process.monitor(spawn(fn -> Process.sleep(:infinity) end))`;
    page.run("a", ":ets.new(:other, [:named_table])");
    page.run("b", source);
    expect(page.run("b", source).status).toBe("done");
    page.wait(1000);
    expect(page.value("c", "{:ets.info(:other, :size), Process.info(self(), :messages)}")).toBe(
      "{0, {:messages, [:tick]}}",
    );
  });

  test("starts its application afresh", () => {
    const page = new Page();
    const source = `defmodule App do
        use Application
        def start(_, _), do: Supervisor.start_link([{Agent, fn -> 1 end}], strategy: :one_for_one, name: :top)
      end
      :application.load({:application, :app, mod: {App, []}})
      Application.start(:app)`;
    expect([page.value("a", source), page.value("a", source)]).toEqual([":ok", ":ok"]);
    expect(page.node("Agent").parent).toBe(page.node(":top").key);
  });

  test("leaves alone the children that it gave to another cell's supervisor", () => {
    const page = openMine();
    page.run("hire", HIRE);
    page.run("hire", HIRE);
    expect(page.names.filter((name) => name === "Miner")).toHaveLength(2);
    expect(page.cell("hire").notices).toEqual([]);
  });

  test("spares what other cells linked, and tells those that monitor or trap", () => {
    const page = new Page();
    page.run("a", JIM);
    page.run(
      "b",
      "Agent.start_link(fn -> Process.link(jim) end, name: :friend); Registry.start_link(keys: :unique, name: R); Process.monitor(jim)",
    );
    page.run("c", "Agent.get(jim, fn _ -> Registry.register(R, :key, 1) end)");
    page.run("a", JIM);
    expect(page.notice("a", "stopped_previous")?.text).toContain("left running: `:friend`");
    const after = "receive do {:DOWN, _, _, _, why} -> {why, Registry.count(R), is_pid(Process.whereis(:friend))} end";
    expect(page.value("c", after)).toBe("{:shutdown, 0, true}");
  });
});

describe("already_started", () => {
  const applyFix = (page: Page, cell: string, source: string) => {
    const { request, run } = page.notice(cell, "already_started")!.fix!;
    expect(run).toEqual([cell]);
    page.send(request!, 0);
    return page.value(cell, source);
  };

  test.each([JIM, MINE.source])("comes of keeping processes, and one click mends it (%#)", (source) => {
    const page = new Page();
    page.send({ type: "keep_processes", keep: true });
    page.run("a", source);
    const { processCount } = page.tree;
    expect(page.value("a", source)).toContain(":already_started");
    expect(applyFix(page, "a", source)).toMatch(/^\{:ok, /);
    expect(page.tree.processCount).toBe(processCount);
  });

  test("is mended when another cell holds the name, with no harm to the rest of that cell", () => {
    const page = new Page();
    page.run("a", `${JIM}; Agent.start_link(fn -> 0 end, name: :other)`);
    page.run("b", JIM);
    expect(applyFix(page, "b", JIM)).toMatch(/^\{:ok, /);
    expect(page.names).toEqual([":other", ":jim"]);
  });

  test("is mended through the supervisor for a dynamic child", () => {
    const page = openMine();
    const source = HIRE.replace("nil", ":bill");
    page.run("hire", source);
    page.run("hire", source);
    expect(applyFix(page, "hire", source)).toMatch(/^\{:ok, /);
  });

  test("can be avoided as in Livebook, since each run is the parent of the last run's server", () => {
    const page = new Page();
    page.send({ type: "keep_processes", keep: true });
    const source = `defmodule Polite do
        use GenServer
        def init(_), do: {:ok, Process.flag(:trap_exit, true)}
        def terminate(_, _), do: IO.puts("bye")
      end
      with old when is_pid(old) <- Process.whereis(Polite), do: Process.exit(old, :normal) && Process.sleep(10)
      {:ok, _} = GenServer.start_link(Polite, [], name: Polite)
      length(Process.list())`;
    expect(page.value("a", source)).toBe(page.value("a", source));
    expect(page.cell("a")).toMatchObject({ status: "done", notices: [] });
    expect(page.text("a", "stdout")).toBe("bye\n");
  });

  test("has no fix when the cell itself starts the name twice", () => {
    const page = new Page();
    page.run("a", `${JIM}; ${JIM}`);
    expect(page.notice("a", "already_started")).toEqual({
      kind: "already_started",
      text: expect.stringContaining("twice"),
    });
  });
});

describe("when a link takes the evaluator down", () => {
  test("during a run, it is explained, bindings survive, and what was lost can be run again", () => {
    const page = new Page();
    page.run("a", `x = 42; ${JIM}`);
    page.run("b", "spawn_link(fn -> exit(:boom) end); Process.sleep(1000)");
    expect(page.cell("b").status).toBe("failed");
    expect(page.text("b", "error")).toMatch(/^\*\* \(EXIT from #PID<[\d.]+>\) :boom$/);
    const notice = page.notice("b", "evaluator_down")!;
    expect(notice.text).toMatch(/exited with `:boom`, and it was linked.*took `:jim` with it/);
    expect(notice.fix?.run).toEqual(["a"]);
    expect(page.value("c", "{x, Process.alive?(jim)}")).toBe("{42, false}");
  });

  test("because the mine gave up, one click opens it again", () => {
    const page = openMine();
    for (let kills = 0; kills < 4; kills++) page.act("Miner2");
    expect(page.tree.nodes).toEqual([]);
    expect(page.notice("mine", "evaluator_down")).toMatchObject({
      text: expect.stringContaining("`:mine_supervisor` gave up"),
      fix: { run: ["mine"] },
    });
    expect(page.run("mine", MINE.source).notices).toEqual([]);
    expect(page.tree.processCount).toBe(5);
  });

  test("because the top supervisor was killed, the notice is under its cell", () => {
    const page = openMine();
    page.run("other", JIM);
    page.act(":mine_supervisor");
    expect(page.notice("mine", "evaluator_down")).toMatchObject({
      text: expect.stringContaining("`:mine_supervisor` exited with `:killed`"),
      fix: { run: ["mine", "other"] },
    });
  });

  test("because a start failed, it says so", () => {
    const page = openMine(MINE.source.replace("{:ok, state}", "state"));
    expect(page.notice("mine", "evaluator_down")?.text).toContain(
      "failed to start. `start_link` had already linked it",
    );
    expect(page.story).toContain("failed to start, with {:bad_return_value, %{gold: 0}}.");
  });

  test("a cell that kills itself is told so", () => {
    const page = new Page();
    page.run("a", "Process.exit(self(), :kill)");
    expect(page.notice("a", "evaluator_down")?.text).toContain("This code ended");
    expect(page.value("a", "1")).toBe("1");
  });
});

describe("the inspector's actions", () => {
  test("a message is Elixir that sees the cells' bindings, and an answer is shown", () => {
    const page = new Page();
    page.run("a", "n = 20; Process.register(spawn(fn -> receive do {from, n} -> send(from, n + 1) end end), :adder)");
    expect(page.act(":adder", { type: "send", message: "{self(), n * 2}" }).text).toContain("It answered: 41");
  });

  test.each([
    ["{:oops", "TokenMissingError"],
    ["", "Write an Elixir term"],
    ["Process.sleep(:infinity)", "had not finished"],
  ])("the message %j is refused, and nothing is sent", (message, cause) => {
    const page = openMine();
    const answer = page.act("Miner1", { type: "send", message }, 11_000);
    expect(answer).toMatchObject({ ok: false, text: expect.stringContaining(cause) });
    expect([page.node("Miner1").restarts, page.tree.processCount]).toEqual([0, 5]);
  });

  test("a message that crashes a miner is reported under the mine", () => {
    const page = openMine();
    page.act("Miner1", { type: "send", message: ":hello" });
    expect(page.text("mine", "log")).toContain("GenServer Miner1 terminating");
    expect(page.node("Miner1").restarts).toBe(1);
  });

  test("a child is terminated and restarted through its supervisor", () => {
    const page = openMine();
    expect(page.act("Miner2", { type: "terminate_child" }).text).toBe(
      "Supervisor.terminate_child(:mine_supervisor, 2)\n#=> :ok",
    );
    expect(page.node("Miner2")).toMatchObject({ status: "stopped", pid: undefined });
    expect(page.act("Miner2").ok).toBe(false);
    expect(page.act("Miner2", { type: "restart_child" }).ok).toBe(true);
    expect(page.node("Miner2")).toMatchObject({ status: "alive", state: "%{gold: 0}" });
    expect(page.act("Miner2", { type: "restart_child" })).toMatchObject({
      ok: false,
      text: expect.stringContaining(":running"),
    });
  });

  test("a dynamic child is terminated by its pid", () => {
    const page = openMine();
    page.run("hire", HIRE);
    expect(page.act("Miner", { type: "terminate_child" }).text).toMatch(
      /^DynamicSupervisor.terminate_child\(:miner_supervisor, #PID/,
    );
    expect(page.names).not.toContain("Miner");
  });
});
