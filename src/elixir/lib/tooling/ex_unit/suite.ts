/** What one runtime knows of ExUnit: its options, and the test modules that wait to be run. */
import { applicationsOn } from "../../../../otp/application/controller.ts";
import type { Process } from "../../../../runtime/process.ts";
import { alias, atom, EMPTY, FALSE, INFINITY, list, NIL, OK, TermMap, TRUE } from "../../../../runtime/terms.ts";
import type { Atom, Term } from "../../../../runtime/terms.ts";
import { StructType } from "../../../struct.ts";

export interface Test {
  /** Also the name of its function. */
  readonly name: Atom;
  readonly tags: TermMap;
}

/** A `setup` or a `setup_all`. */
export interface Callback {
  readonly kind: "setup" | "setup_all";
  /** The name of the `describe` that it is in, or `nil`. */
  readonly describe: Term;
  /** A local function's name, or `{module, name}`. */
  readonly target: Term;
}

export interface TestCase {
  readonly module: Atom;
  readonly file: Term;
  readonly async: boolean;
  /** The tests run once for each. */
  readonly parameters: readonly TermMap[];
  readonly tests: Test[];
  readonly callbacks: Callback[];
  moduleTags: TermMap;
}

export interface Suite {
  started: boolean;
  /** Every test module, from its `use ExUnit.Case` on. */
  readonly cases: Map<Term, TestCase>;
  /** Those compiled since the last run. */
  readonly pending: Set<TestCase>;
}

export const CLI_FORMATTER = alias("ExUnit.CLIFormatter");

const APPLICATION = atom("ex_unit");

const DEFAULTS = TermMap.of({
  after_suite: EMPTY,
  assert_receive_timeout: 100,
  autorun: TRUE,
  capture_log: FALSE,
  colors: EMPTY,
  exclude: EMPTY,
  exit_status: 2,
  formatters: list([CLI_FORMATTER]),
  include: EMPTY,
  // Modules take turns, which is one of the orders that `async: true` allows.
  max_cases: 1,
  max_failures: INFINITY,
  refute_receive_timeout: 100,
  slowest: 0,
  stacktrace_depth: 20,
  timeout: 60_000,
  trace: FALSE,
});

export function suite(): Suite {
  return { started: false, cases: new Map(), pending: new Set() };
}

/** The options are the environment of the `:ex_unit` application, so either API sets them. */
export function options(p: Process): TermMap {
  return merged(DEFAULTS.set(atom("seed"), p.runtime.seed), applicationsOn(p.node).env(APPLICATION));
}

export function option(p: Process, name: string): Term {
  return options(p).field(name) ?? NIL;
}

export function configure(p: Process, changes: TermMap): Term {
  for (const [key, value] of merged(options(p), changes).entries())
    applicationsOn(p.node).setEnv(APPLICATION, key, value, true);
  return OK;
}

export const TEST = new StructType("ExUnit.Test", {
  name: NIL,
  case: NIL,
  module: NIL,
  state: NIL,
  time: 0,
  tags: TermMap.empty,
  logs: "",
  parameters: TermMap.empty,
});

export const TEST_MODULE = new StructType("ExUnit.TestModule", {
  file: NIL,
  name: NIL,
  state: NIL,
  tags: TermMap.empty,
  tests: EMPTY,
  parameters: TermMap.empty,
});

export function merged(base: TermMap, changes: TermMap): TermMap {
  return changes.entries().reduce((map, [key, value]) => map.set(key, value), base);
}
