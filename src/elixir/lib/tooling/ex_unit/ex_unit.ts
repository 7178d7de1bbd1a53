/** `ExUnit` itself: options, and starting a run by hand or at the program's end. */
import { isDown } from "../../../../otp/process/signals.ts";
import { exit } from "../../../../runtime/errors.ts";
import { monitor } from "../../../../runtime/monitors.ts";
import { blockingFun, elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { receive } from "../../../../runtime/receive.ts";
import { signalExit } from "../../../../runtime/signals.ts";
import { apply, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  Cons,
  EMPTY,
  ERROR,
  isTuple,
  list,
  OK,
  TermMap,
  toText,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Term, Tuple } from "../../../../runtime/terms.ts";
import { exitHooks } from "../../../exit_hooks.ts";
import { argumentError } from "../../../struct.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { testProcesses, testSupervisor } from "./running/resources.ts";
import { runSuite } from "./running/runner.ts";
import { configure, option, options, suite } from "./suite.ts";

const settings = t.param("not a keyword list", (term) => {
  const pairs = t.array.read(term);
  return pairs?.every((pair) => isTuple(pair, 2)) ? TermMap.from(pairs) : undefined;
});

/** Runs the waiting modules and those named, in a process of its own, which keeps the caller's mailbox clean. */
function* run(p: Process, again: readonly Term[]): Blocking<TermMap> {
  const { cases, pending } = p.runtime.state(suite);
  const named = again.map((module) => {
    const found = cases.get(module);
    if (found === undefined) throw argumentError(`${toText(inspectPlain(module))} is not a ExUnit.Case module`);
    return found;
  });
  const chosen = [...new Set([...pending, ...named])];
  pending.clear();
  let counts: TermMap | undefined;
  const body = function* (own: Process): Blocking {
    return (counts = yield* runSuite(own, chosen));
  };
  const runner = p.runtime.spawnNative(p, body, [alias("ExUnit.Runner"), atom("run"), 2]);
  // A run ends with its caller, as when a cell is stopped.
  runner.onExit(p.onExit(() => signalExit(p.pid, runner.pid, atom("kill"), p.cause)));
  const ref = monitor(p, runner.pid);
  const down = (yield* receive(p, (message) => isDown(message, ref), Infinity, ref)) as Tuple;
  if (counts === undefined) throw exit(down[4]!);
  return counts;
}

function* runAtExit(p: Process, status: Term): Blocking {
  if (status !== 0 || !truthy(option(p, "autorun"))) return OK;
  if ((yield* run(p, [])).field("failures") === 0) return OK;
  throw exit([atom("shutdown"), option(p, "exit_status")]);
}

export const exUnitModule = elixirModule("ExUnit", (m) => {
  m.def("start", [t.optional(settings, EMPTY)], (p, changes) => {
    const state = p.runtime.state(suite);
    if (!state.started) p.runtime.state(exitHooks).push(blockingFun(1, runAtExit));
    state.started = true;
    return configure(p, changes);
  });
  m.def("configure", [settings], configure);
  m.def("configuration", [], (p) => list(options(p).entries()));
  m.blocking("run", [t.optional(t.array, EMPTY)], run);
  m.def("async_run", [], (p) => apply(p, alias("Task"), atom("async"), [alias("ExUnit"), atom("run"), EMPTY]));
  m.def("await_run", [t.any], (p, task) => apply(p, alias("Task"), atom("await"), [task, atom("infinity")]));
  m.def("after_suite", [t.fun(1)], (p, fun) =>
    configure(p, TermMap.of({ after_suite: new Cons(fun, option(p, "after_suite")) })),
  );
  const rules = (p: Process): TermMap => t.map.read(option(p, "plural_rules")) ?? TermMap.empty;
  m.def("plural_rule", [t.binary], (p, word) => rules(p).get(word) ?? `${word}s`);
  m.def("plural_rule", [t.binary, t.binary], (p, word, plural) =>
    configure(p, TermMap.of({ plural_rules: rules(p).set(word, plural) })),
  );
  m.blocking("fetch_test_supervisor", [], function* (p) {
    return p.runtime.state(testProcesses).has(p) ? [OK, yield* testSupervisor(p)] : ERROR;
  });
});
