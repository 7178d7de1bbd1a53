// Wherever a process is suspended, it must go on to the same result.
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../run.ts";

interface Sample {
  /** With `~` wherever a call may stand round a value. */
  code: string;
  value: (x: number, y: number) => number;
}

const { sample } = fc.letrec<{ sample: Sample }>((tie) => {
  const pair = (code: (a: string, b: string) => string, value: (a: Sample, b: Sample) => Sample["value"]) =>
    fc
      .tuple(tie("sample"), tie("sample"))
      .map(([a, b]) => ({ code: `(${code(`~(${a.code})`, `~(${b.code})`)})`, value: value(a, b) }));
  const rebindX = (a: Sample, b: Sample) => (x: number, y: number) => b.value(a.value(x, y), y);
  const rebindY = (a: Sample, b: Sample) => (x: number, y: number) => b.value(x, a.value(x, y));
  return {
    sample: fc.oneof(
      { maxDepth: 4, depthSize: "large" },
      fc.constantFrom<Sample>(
        { code: "x", value: (x) => x },
        { code: "y", value: (_, y) => y },
        { code: "7", value: () => 7 },
      ),
      pair(
        (a, b) => `${a} - ${b}`,
        (a, b) => (x, y) => a.value(x, y) - b.value(x, y),
      ),
      pair(
        (a, b) => `if x > y, do: ${a}, else: ${b}`,
        (a, b) => (x, y) => (x > y ? a : b).value(x, y),
      ),
      pair((a, b) => `case {${a}} do {x} -> ${b} end`, rebindX),
      pair((a, b) => `(fn y -> ${b} end).(${a})`, rebindY),
      pair((a, b) => `try do ~(throw(${a})) catch x -> ${b} end`, rebindX),
      pair(
        (a, b) => `try do ${a} after ${b} end`,
        (a) => a.value,
      ),
      pair((a, b) => `with(:never <- ${a}, do: 0, else: (y -> ${b}))`, rebindY),
      pair((a, b) => `hd(for x <- [${a}], do: ${b})`, rebindX),
      pair((a, b) => `send(self(), ${a}); receive do y -> ${b} end`, rebindY),
    ),
  };
});

test("a wait at every call changes no result", () => {
  const property = fc.property(sample, ({ code, value }) => {
    const { stdout } = run(`
      defmodule M do
        def nap(value), do: (Process.sleep(1); value)
        def direct(x, y), do: ${code.replaceAll("~", "")}
        def waiting(x, y), do: ${code.replaceAll("~", "nap")}
      end
      IO.inspect({M.direct(3, 10), M.waiting(3, 10)})`);
    expect(stdout).toBe(`{${value(3, 10)}, ${value(3, 10)}}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("a long body that waits now and then keeps its variables, its handlers and its lines", () => {
  const steps = Array.from(
    { length: 60 },
    (_, i) => `x${i + 1} = Enum.sum([x${i}, ${i % 25 === 0 ? "nap.(1)" : "1"}])`,
  ).join("\n");
  const prelude = "nap = fn value -> Process.sleep(1); value end; x0 = 0";
  expect(run(`${prelude}\n${steps}\nIO.inspect({x1, x30, x60})`).stdout).toBe("{1, 30, 60}\n");
  expect(run(`${prelude}\ntry do\n${steps}\nthrow(x60)\nafter IO.puts("once") end`).stdout).toBe("once\n");
  expect(run(`${prelude}\n${steps}\nraise "late"`).stderr).toBe("** (RuntimeError) late\n    test.exs:62: (file)\n");
});
