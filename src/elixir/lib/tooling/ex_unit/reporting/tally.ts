/** The counts of a run. */
import { Atom, isTuple, TermMap } from "../../../../../runtime/terms.ts";
import { TEST } from "../suite.ts";

export type Outcome = "passed" | "failed" | "invalid" | "skipped" | "excluded";

export function outcomeOf(test: TermMap): Outcome {
  const state = TEST.get(test, "state");
  return isTuple(state, 2) && state[0] instanceof Atom ? (state[0].name as Outcome) : "passed";
}

export class Tally {
  readonly outcomes: Record<Outcome, number> = { passed: 0, failed: 0, invalid: 0, skipped: 0, excluded: 0 };
  /** By the type of test: "test", "doctest". */
  readonly types = new Map<string, number>();

  get failures(): number {
    return this.outcomes.failed + this.outcomes.invalid;
  }

  count(test: TermMap): void {
    const { name } = (TEST.get(test, "tags") as TermMap).field("test_type") as Atom;
    this.types.set(name, (this.types.get(name) ?? 0) + 1);
    this.outcomes[outcomeOf(test)]++;
  }

  /** A module whose cleanup fails takes its passed tests with it. */
  failPassed(tests: readonly TermMap[]): void {
    const { length } = tests.filter((test) => outcomeOf(test) === "passed");
    this.outcomes.passed -= length;
    this.outcomes.failed += length;
  }

  toTerm(): TermMap {
    const { passed, skipped, excluded } = this.outcomes;
    return TermMap.of({
      total: passed + skipped + excluded + this.failures,
      failures: this.failures,
      skipped,
      excluded,
    });
  }
}
