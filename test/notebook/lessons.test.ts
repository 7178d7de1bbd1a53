import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runCheck } from "../../src/notebook/checks/check.ts";
import { lesson, Page } from "./page.ts";

const SEEDS = [0, 1, 2, 3, 4];

describe.each(readdirSync(new URL("../../lessons", import.meta.url)))("%s", (file) => {
  const cells = lesson(file).cells.filter((cell) => cell.type !== "markdown");
  const solved = cells.map((cell) => (cell.type === "drill" ? cell.solution : cell.source));

  test("runs from top to bottom with its solutions, twice over, with no error or warning", () => {
    const page = new Page();
    for (const [index, { id }] of [...cells.entries(), ...cells.entries()]) {
      const { status, diagnostics, outputs } = page.run(id, solved[index]!);
      expect({ id, status, diagnostics }).toEqual({ id, status: "done", diagnostics: [] });
      expect(outputs.filter(({ type, text }) => type === "log" || text.startsWith("{:error"))).toEqual([]);
    }
  });

  test("runs from top to bottom with its starters", () => {
    const page = new Page();
    expect(cells.filter(({ id, source }) => page.run(id, source).status !== "done")).toEqual([]);
  });

  for (const [index, drill] of cells.entries()) {
    if (drill.type !== "drill") continue;
    const check = (source: string, seed = 0, above: string[] = []) =>
      runCheck({ cell: drill.id, source, check: drill.check, seed, above });

    describe(`drill ${drill.id}`, () => {
      test("has hints, a reason and wrong answers", () => {
        expect(drill.hints.length).toBeGreaterThan(1);
        expect(drill.why).not.toBe("");
        expect(drill.wrongAnswers).not.toEqual([]);
      });

      test("fails the starter with a hint, even below solved drills", () => {
        for (const above of [[], solved.slice(0, index)]) {
          expect(check(drill.source, 0, above)).toMatchObject({
            status: "failed",
            failure: { hint: expect.any(String) },
          });
        }
      });

      test("passes the solution and the other answers", () => {
        for (const source of [drill.solution, ...drill.alternatives]) {
          for (const seed of SEEDS) {
            const { status, failure } = check(source, seed);
            expect({ source, seed, status, failure }).toEqual({ source, seed, status: "passed" });
          }
        }
        expect(check(drill.solution, 0, solved.slice(0, index)).status).toBe("passed");
      });

      test.each(drill.wrongAnswers)("tells a wrong answer: $says", ({ source, says }) => {
        for (const seed of SEEDS.slice(0, 2)) {
          const { failure } = check(source, seed);
          expect(`${failure?.happened}\n${failure?.hint}`).toContain(says);
        }
      });
    });
  }
});
