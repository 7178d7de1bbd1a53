import { expect, test } from "./app.ts";

test("bindings flow down, and output goes to the cell whose process wrote it", async ({ app }) => {
  await app.openWith({
    mine: `defmodule Scale, do: def(weigh(n), do: n * 2)
      nuggets = 21
      echo = spawn(fn -> receive do: (text -> IO.puts([IO.ANSI.red(), text, IO.ANSI.reset(), " plain"]); raise "cave-in") end)`,
  });
  await app.run("hire", `send(echo, "<i>red</i>")\nScale.weigh(nuggets)`);
  await expect(app.output("hire")).toHaveText("42");
  await expect(app.output("mine")).toContainText("<i>red</i> plain");
  await expect(app.output("mine")).toContainText("(RuntimeError) cave-in");
  const colour = (text) =>
    app
      .output("mine")
      .getByText(text, { exact: true })
      .evaluate((span) => getComputedStyle(span).color);
  expect(await colour("<i>red</i>")).not.toBe(await colour("plain"));
});

test("a syntax error is marked at its line and column", async ({ app, page }) => {
  await app.open();
  await app.run("hire", "x = 1\ny = [x, 2)\nz = 3");
  const cell = app.cell("hire");
  await expect(app.output("hire")).toContainText("Error");
  const mark = await cell.locator(".squiggly-error").boundingBox();
  const bracket = await cell.locator(".view-line").getByText(")", { exact: true }).boundingBox();
  expect(Math.abs(mark.x - bracket.x)).toBeLessThan(2);
  expect(Math.abs(mark.y - bracket.y)).toBeLessThan(6);
  await page.keyboard.type(" ");
  await expect(cell.locator(".squiggly-error")).toHaveCount(0);
});

test("running again stops the last run's processes, unless they are kept", async ({ app, page }) => {
  await app.open();
  const cell = app.cell("mine");
  const first = await app.pid("Miner1");
  await app.press("Run", cell);
  await expect(cell).toContainText("Stopped 5 processes");
  await expect.poll(() => app.pid("Miner1")).not.toBe(first);

  const second = await app.pid("Miner1");
  await page.getByRole("switch", { name: "Keep processes between runs" }).check();
  await app.press("Run", cell);
  await expect(app.output("mine")).toContainText(":already_started");
  expect(await app.pid("Miner1")).toBe(second);
  await cell.locator('[data-notice="already_started"]').getByRole("button").click();
  await expect(app.output("mine")).toContainText("{:ok, #PID<");
  await expect.poll(() => app.pid("Miner1")).not.toBe(second);
});

test("a link that takes the evaluator down is explained, and bindings survive", async ({ app }) => {
  await app.openWith({ mine: "gold = 7" });
  await app.run("hire", "spawn_link(fn -> exit(:boom) end)\nProcess.sleep(1000)");
  await expect(app.cell("hire").locator('[data-notice="evaluator_down"]')).toContainText(/:boom.*linked/);
  await app.run("hire", "gold * 6");
  await expect(app.output("hire")).toHaveText("42");
});

test("the tree stays live beside an endless loop, Stop ends it, and the runtime restarts", async ({ app }) => {
  await app.open();
  await app.run("hire", "spin = fn again -> again.(again) end\nspin.(spin)");
  const cell = app.cell("hire");
  await expect(cell.getByRole("status")).toHaveText("Running");
  const gold = await app.gold("Miner1");
  await expect.poll(() => app.gold("Miner1")).toBeGreaterThan(gold);
  await app.press("Stop", cell);
  await expect(cell.getByRole("status")).toHaveText("Stopped");

  await app.run("hire", "Process.register(spawn(fn -> Process.sleep(:infinity) end), :stray)");
  await expect(app.running(":stray")).toBeVisible();
  await app.press("Restart runtime");
  await expect(app.card(":stray")).toHaveCount(0);
  await expect(app.running("Miner1")).toBeVisible();
  await expect(app.output("hire")).toHaveCount(0);
});

test("Tab passes through an editor, indents once in it, and Escape leads out", async ({ app, page }) => {
  await app.openWith({ hire: ":ok" });
  const cell = app.cell("hire");
  const run = cell.getByRole("button", { name: "Run" });
  await app.enter("hire");
  await page.keyboard.press("Home");
  await page.keyboard.press("Tab");
  await expect.poll(() => cell.locator(".view-line").textContent()).toMatch(/^\s\s:ok$/);
  await page.keyboard.press("Escape");
  await expect(run).toBeFocused();
  await page.keyboard.press("Shift+Tab");
  await expect(cell.getByRole("textbox")).toBeFocused();
  await page.keyboard.press("Tab");
  await expect(run).toBeFocused();
});

test("typing indents a block, and a tall cell's error is brought into view", async ({ app, page }) => {
  await app.open();
  await app.write("hire", "#");
  await page.keyboard.type("\nif true do\n:yes\nend");
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem("crash-course:work:mine")))
    .toContain(JSON.stringify("#\nif true do\n  :yes\nend"));
  await app.write("mine", `${"\n".repeat(60)}raise "deep down"`);
  await page.evaluate(() => scrollTo(0, 0));
  await app
    .cell("mine")
    .getByRole("button", { name: "Run" })
    .evaluate((run) => run.focus({ preventScroll: true }));
  await page.keyboard.press("Enter");
  await expect(app.output("mine").getByText("deep down")).toBeInViewport();
});

test("a long result is shown from its start, and a stream at its end", async ({ app }) => {
  await app.openWith({ mine: 'for n <- 1..50, do: {n, String.duplicate("x", 50)}' });
  const hidden = (id) =>
    app
      .output(id)
      .evaluate((box) => [box.scrollTop, box.scrollHeight - box.clientHeight - box.scrollTop].map((part) => part > 10));
  await expect.poll(() => hidden("mine")).toEqual([false, true]);
  await app.run("hire", "for n <- 1..50, do: IO.puts(n)\nProcess.sleep(:infinity)");
  await expect.poll(() => hidden("hire")).toEqual([true, false]);
});
