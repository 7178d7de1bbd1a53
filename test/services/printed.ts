import { expect } from "vitest";
import { run } from "../run.ts";

/** The lines that a program prints, which must be the same under several schedules. */
export function printed(source: string): string[] {
  const outputs = [0, 1, 2, 3, 4, 5].map((seed) => {
    const { stdout, stderr, status } = run(source, { seed });
    expect(status, `seed ${seed}\n${stderr}`).toBe(0);
    return stdout;
  });
  for (const output of outputs) expect(output).toBe(outputs[0]);
  return outputs[0].trimEnd().split("\n");
}
