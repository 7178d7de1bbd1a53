/** The ways to collect a task's result. */
import { demonitorAndFlush } from "../../../../otp/process/signals.ts";
import { origin, within } from "../../../../otp/process/waiting.ts";
import { TIMEOUT } from "../../../../otp/reasons.ts";
import { ignore, outcomeOf, outcomesOf, shutdown, type Outcome } from "../../../../otp/task/awaiting.ts";
import { exit, functionClause, type Raised } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import type { Blocking } from "../../../../runtime/stack.ts";
import { atom, INFINITY, isList, isTagged, keywordGet, list, NIL, OK, type Term } from "../../../../runtime/terms.ts";
import { DEFAULT_TIMEOUT, timeoutTerm } from "../gen_server.ts";
import { ownTask, TASK } from "./struct.ts";

const AWAIT = origin(TASK.name, "await", 2);
const AWAIT_MANY = origin(TASK.name, "await_many", 2);

function failed(name: string, reason: Term, awaited: Term, timeout: number): Raised {
  return exit([reason, [TASK.name, atom(name), list([awaited, timeoutTerm(timeout)])]]);
}

/** An outcome or `nil`. Losing the task's node says nothing of the task, so that is an exit and no outcome. */
function reported(name: string, outcome: Outcome | undefined, awaited: Term, timeout: Term): Term {
  const lost = outcome !== undefined && isFailure(outcome) && isTagged(outcome[1], atom("nodedown"), 2);
  if (lost) throw exit([outcome[1], [TASK.name, atom(name), list([awaited, timeout])]]);
  return outcome ?? NIL;
}

function* awaitOne(p: Process, struct: Term, timeout: number): Blocking {
  const task = ownTask(p, struct);
  const outcome = yield* within(p, AWAIT, outcomeOf(p, task, timeout));
  if (outcome?.[0] === OK) return outcome[1];
  demonitorAndFlush(p, task.ref);
  throw failed("await", outcome?.[1] ?? TIMEOUT, struct, timeout);
}

const isFailure = (outcome: Outcome): boolean => outcome[0] !== OK;

function* awaitMany(p: Process, structs: readonly Term[], timeout: number): Blocking {
  const tasks = structs.map((struct) => ownTask(p, struct));
  const outcomes = yield* within(p, AWAIT_MANY, outcomesOf(p, tasks, timeout, isFailure));
  const failure = [...outcomes.values()].find(isFailure);
  if (failure === undefined && tasks.every(({ ref }) => outcomes.has(ref))) {
    return list(tasks.map(({ ref }) => outcomes.get(ref)![1]));
  }
  for (const { ref } of tasks) demonitorAndFlush(p, ref);
  throw failed("await_many", failure?.[1] ?? TIMEOUT, list(structs), timeout);
}

const lateness = t.oneOf("nothing", "ignore", "kill_task");

/** `how` is a timeout, or options. */
function* yieldMany(p: Process, structs: readonly Term[], how: Term): Blocking {
  const tasks = structs.map((struct) => ownTask(p, struct));
  const timeout = t.timeout.read(isList(how) ? (keywordGet(how, "timeout") ?? 5000) : how);
  const limit = t.timeout.read(keywordGet(how, "limit") ?? INFINITY);
  const onTimeout = lateness.read(keywordGet(how, "on_timeout") ?? atom("nothing"));
  if (timeout === undefined || limit === undefined || onTimeout === undefined) throw functionClause();

  const outcomes = yield* outcomesOf(p, tasks, timeout, (_, count) => count >= limit);
  const timedOut = outcomes.size < limit;
  const awaited = list(structs);
  const results: Term[] = [];
  for (const [index, task] of tasks.entries()) {
    let outcome = outcomes.get(task.ref);
    if (timedOut && onTimeout === "ignore") outcome ??= yield* ignore(p, task);
    if (timedOut && onTimeout === "kill_task") outcome ??= yield* shutdown(p, task, "brutal_kill");
    results.push([structs[index]!, reported("yield_many", outcome, awaited, how)]);
  }
  return list(results);
}

const patience = t.param("not a shutdown value", (term) => t.oneOf("brutal_kill").read(term) ?? t.timeout.read(term));

export function waitingFunctions(m: ModuleBuilder): void {
  m.blocking("await", [TASK.param, DEFAULT_TIMEOUT], awaitOne);
  m.blocking("await_many", [t.array, DEFAULT_TIMEOUT], awaitMany);
  m.blocking("yield_many", [t.array, t.optional(t.any, 5000)], yieldMany);
  m.blocking("yield", [TASK.param, DEFAULT_TIMEOUT], function* (p, struct, timeout) {
    return reported("yield", yield* outcomeOf(p, ownTask(p, struct), timeout), struct, timeoutTerm(timeout));
  });
  m.blocking("ignore", [TASK.param], function* (p, struct) {
    return (yield* ignore(p, ownTask(p, struct))) ?? NIL;
  });
  m.blocking("shutdown", [TASK.param, t.optional(patience, 5000)], function* (p, struct, how) {
    const given = how === "brutal_kill" ? atom(how) : timeoutTerm(how);
    return reported("shutdown", yield* shutdown(p, ownTask(p, struct), how), struct, given);
  });
}
