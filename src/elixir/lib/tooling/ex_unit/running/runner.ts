/** One run of a suite: modules in turn, each with its `setup_all`, its tests and its cleanup. */
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { Random } from "../../../../../runtime/random.ts";
import { apply, call1, type Blocking } from "../../../../../runtime/stack.ts";
import { atoms, bool, EMPTY, isList, list, NIL, TermMap, toArray, truthy } from "../../../../../runtime/terms.ts";
import type { Term } from "../../../../../runtime/terms.ts";
import { captureLog } from "../../../reporting/logger.ts";
import { Formatters } from "../reporting/formatters.ts";
import { Tally } from "../reporting/tally.ts";
import { merged, option, TEST, TEST_MODULE, type Test, type TestCase } from "../suite.ts";
import { runCallbacks, withTemporaryDirectory } from "./context.ts";
import { initialState } from "./filters.ts";
import { Worker, type Failure } from "./isolation.ts";

const a = atoms("failed", "invalid", "test_pid");

const failed = (failure: Failure | undefined): Term => (failure === undefined ? NIL : [a.failed, list([failure])]);

class Run {
  readonly tally = new Tally();
  private readonly random: Random | undefined;

  constructor(
    private readonly p: Process,
    private readonly formatters: Formatters,
  ) {
    const seed = t.int.read(option(p, "seed")) ?? 0;
    this.random = seed === 0 ? undefined : new Random(seed);
  }

  get gaveUp(): boolean {
    return this.tally.failures >= (t.int.read(option(this.p, "max_failures")) ?? Infinity);
  }

  /** Seed 0 keeps the order of the source. */
  shuffled<T>(items: readonly T[]): T[] {
    const keyed = items.map((item) => ({ item, key: this.random?.next() ?? 0 }));
    return keyed.sort((x, y) => x.key - y.key).map(({ item }) => item);
  }

  *runModule(testCase: TestCase, parameters: TermMap): Blocking<void> {
    const { p, formatters } = this;
    const { module, file, moduleTags } = testCase;
    const chosen: TermMap[] = [];
    const left: TermMap[] = [];
    for (const test of this.shuffled(testCase.tests)) {
      const struct = yield* this.describe(testCase, test, parameters);
      (TEST.get(struct, "state") === NIL ? chosen : left).push(struct);
    }
    let whole = TEST_MODULE.make({
      name: module,
      file,
      tags: moduleTags,
      parameters,
      tests: list([...left, ...chosen]),
    });
    yield* formatters.tell("module_started", whole);
    for (const test of left) yield* this.reportUnrun(test);

    const finished: TermMap[] = [];
    if (chosen.length > 0) {
      let shared = merged(
        merged(moduleTags, parameters),
        TermMap.of({ module, case: module, async: bool(testCase.async) }),
      );
      const setup = function* (worker: Process): Blocking<void> {
        shared = yield* runCallbacks(worker, testCase, "setup_all", shared);
      };
      const owner = new Worker(p, setup, true);
      const broken = yield* owner.outcome(Infinity, "setup_all");
      whole = TEST_MODULE.update(whole, { state: failed(broken) });
      for (const test of chosen) {
        if (this.gaveUp) break;
        if (broken === undefined) finished.push(yield* this.runTest(testCase, test, shared));
        else yield* this.reportUnrun(TEST.update(test, { state: [a.invalid, whole] }));
      }
      const untidy = yield* owner.cleanUp(this.timeoutFor(TermMap.empty));
      if (untidy !== undefined) this.tally.failPassed(finished);
      whole = TEST_MODULE.update(whole, { state: failed(broken ?? untidy) });
    }
    yield* formatters.tell("module_finished", TEST_MODULE.update(whole, { tests: list(finished) }));
  }

  private *describe({ module }: TestCase, { name, tags }: Test, parameters: TermMap): Blocking<TermMap> {
    const all = merged(tags, TermMap.of({ test: name, module }));
    return TEST.make({ name, module, case: module, tags: all, parameters, state: yield* initialState(this.p, all) });
  }

  private *reportUnrun(test: TermMap): Blocking<void> {
    yield* this.formatters.tell("test_started", test);
    yield* this.finish(test);
  }

  private *finish(test: TermMap): Blocking<void> {
    this.tally.count(test);
    yield* this.formatters.tell("test_finished", test);
  }

  private timeoutFor(tags: TermMap): number {
    if (truthy(option(this.p, "trace"))) return Infinity;
    return t.timeout.read(tags.field("timeout") ?? option(this.p, "timeout")) ?? Infinity;
  }

  private *runTest(testCase: TestCase, test: TermMap, shared: TermMap): Blocking<TermMap> {
    const { p } = this;
    const { clock } = p.runtime;
    yield* this.formatters.tell("test_started", test);
    const tags = TEST.get(test, "tags") as TermMap;
    const capturing = tags.field("capture_log") ?? option(p, "capture_log");
    const stopCapture = truthy(capturing) ? captureLog(p.runtime, isList(capturing) ? capturing : EMPTY) : undefined;
    // A run that is cancelled must not leave the log captured.
    const callOff = stopCapture && p.onExit(stopCapture);
    const start = clock.now;
    const worker = new Worker(p, function* (own) {
      const given = yield* withTemporaryDirectory(own, merged(shared, tags).set(a.test_pid, own.pid));
      const context = yield* runCallbacks(own, testCase, "setup", given);
      void (apply(own, testCase.module, TEST.get(test, "name"), [context]) ?? (yield));
    });
    const timeout = this.timeoutFor(tags);
    const failure = yield* worker.outcome(timeout, t.atom.read(tags.field("test_type")!)!.name);
    const time = Math.round(clock.now - start);
    const untidy = yield* worker.cleanUp(timeout);
    callOff?.();
    const result = TEST.update(test, { state: failed(failure ?? untidy), time, logs: stopCapture?.() ?? "" });
    yield* this.finish(result);
    return result;
  }
}

/** Gives the counts that `ExUnit.run/0` returns. */
export function* runSuite(p: Process, cases: readonly TestCase[]): Blocking<TermMap> {
  const { clock } = p.runtime;
  const formatters = yield* Formatters.start(p);
  const run = new Run(p, formatters);
  const start = clock.now;
  let asyncTime: Term = NIL;
  for (const async of [true, false]) {
    for (const testCase of run.shuffled(cases.filter((each) => each.async === async))) {
      for (const parameters of testCase.parameters) if (!run.gaveUp) yield* run.runModule(testCase, parameters);
      if (async) asyncTime = Math.round(clock.now - start);
    }
  }
  if (run.gaveUp) yield* formatters.tell("max_failures_reached");
  yield* formatters.tell(
    "suite_finished",
    TermMap.of({ run: Math.round(clock.now - start), async: asyncTime, load: NIL }),
  );
  yield* formatters.stop();
  const counts = run.tally.toTerm();
  for (const callback of toArray(option(p, "after_suite")) ?? []) void (call1(p, callback, counts) ?? (yield));
  return counts;
}
