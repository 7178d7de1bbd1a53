/** A multitask is a task that runs several functions at once, and gives all their results or the first failure. */
import { put } from "../../../../otp/process/dictionary.ts";
import { TIMEOUT } from "../../../../otp/reasons.ts";
import { TASK_DEFAULTS } from "../../../../otp/supervisor/dynamic.ts";
import { employ, outcomeOf, outcomesOf, shutdown, type Task } from "../../../../otp/task/awaiting.ts";
import { asOwner, funJob, startIdleTask, type Job } from "../../../../otp/task/task.ts";
import { demonitorAndFlush } from "../../../../otp/process/signals.ts";
import { exit } from "../../../../runtime/errors.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../runtime/stack.ts";
import { alias, atom, atoms, ERROR, isTagged, isTuple, keywordGet, list, NIL, OK } from "../../../../runtime/terms.ts";
import { TermMap, type Result, type Term } from "../../../../runtime/terms.ts";
import { defmacro } from "../../../macro.ts";
import { argumentError, StructType } from "../../../struct.ts";
import { supervisorChildSpec } from "../../concurrency/child_spec.ts";
import { childSpecDefinition } from "../../concurrency/child_spec_macro.ts";
import { dynamicPlan, startDynamic } from "../../concurrency/dynamic_supervisor.ts";
import { DEFAULT_TIMEOUT, timeoutTerm } from "../../concurrency/gen_server.ts";
import { show } from "../../reporting/inspect.ts";

const a = atoms("__run__", "await", "temporary", "bad_return_value", "start_link");

const MULTITASK = new StructType("Multitask", { owner: NIL, pid: NIL, ref: NIL });
const TASK = alias("Task");
const TASK_SUPERVISOR = alias("Task.Supervisor");

function* run(p: Process, functions: readonly Term[]): Blocking {
  const jobs = functions.map((each): Job => (isTuple(each, 3) ? each : funJob(each)));
  const tasks = jobs.map((job) => employ(p, startIdleTask(p, asOwner(p), false), job));
  const failed = ([kind, result]: readonly [Term, Term]): boolean => kind !== OK || !isTagged(result, OK, 2);
  const outcomes = yield* outcomesOf(p, tasks, Infinity, failed);
  const failure = [...outcomes.values()].find(failed);
  if (failure === undefined) return [OK, list(tasks.map(({ ref }) => (outcomes.get(ref)![1] as readonly Term[])[1]!))];
  for (const task of tasks) if (!outcomes.has(task.ref)) yield* shutdown(p, task, "brutal_kill");
  if (failure[0] === OK && isTagged(failure[1], ERROR, 2)) return failure[1];
  throw exit(failure[0] === OK ? [a.bad_return_value, failure[1]] : failure[1]);
}

/** Has a function of `Task` or `Task.Supervisor` start the multitask. */
function startWith(p: Process, module: Term, name: string, before: readonly Term[], functions: Term): Result {
  return apply(p, module, atom(name), [...before, MULTITASK.name, a.__run__, list([functions])]);
}

function* async(...args: Parameters<typeof startWith>): Blocking {
  const task = (startWith(...args) ?? (yield)) as TermMap;
  return MULTITASK.make({ owner: task.field("owner"), pid: task.field("pid"), ref: task.field("ref") });
}

function owned(p: Process, struct: TermMap): Task {
  if (MULTITASK.get(struct, "owner") !== p.pid) {
    throw argumentError(`multitask ${show(struct)} must be queried from the owner but was queried from ${show(p.pid)}`);
  }
  return { pid: MULTITASK.get(struct, "pid"), ref: MULTITASK.get(struct, "ref") } as Task;
}

function waiting(m: ModuleBuilder): void {
  m.blocking("await", [MULTITASK.param, DEFAULT_TIMEOUT], function* (p, struct, timeout) {
    const task = owned(p, struct);
    const outcome = yield* outcomeOf(p, task, timeout);
    if (outcome?.[0] === OK) return outcome[1];
    demonitorAndFlush(p, task.ref);
    throw exit([outcome?.[1] ?? TIMEOUT, [m.name, a.await, list([struct, timeoutTerm(timeout)])]]);
  });
  m.blocking("yield", [MULTITASK.param, DEFAULT_TIMEOUT], function* (p, struct, timeout) {
    return (yield* outcomeOf(p, owned(p, struct), timeout)) ?? NIL;
  });
  const patience = t.param("not a shutdown value", (term) => t.oneOf("brutal_kill").read(term) ?? t.timeout.read(term));
  m.blocking("shutdown", [MULTITASK.param, t.optional(patience, 5000)], function* (p, struct, how) {
    return (yield* shutdown(p, owned(p, struct), how)) ?? NIL;
  });
}

export const multitask = elixirModule("Multitask", MULTITASK.define, waiting, (m) => {
  defmacro(m, "__using__", [t.any], (_env, options) => childSpecDefinition(options, { restart: "temporary" }));
  m.pure("child_spec", [t.any], (functions) =>
    TermMap.of({ id: m.name, start: [m.name, a.start_link, list([functions])], restart: a.temporary }),
  );
  m.blocking("__run__", [t.array], run);
  m.blocking("async", [t.list], (p, functions) => async(p, TASK, "async", [], functions));
  for (const name of ["start", "start_link"])
    m.def(name, [t.list], (p, functions) => startWith(p, TASK, name, [], functions));
});

export const multitaskSupervisor = elixirModule("Multitask.Supervisor", supervisorChildSpec, (m) => {
  m.blocking("start_link", [t.options], (p, options) =>
    startDynamic(p, m.name, options, options, "Multitask.Supervisor"),
  );
  m.def("init", [t.list], (p, options) => {
    put(p, TASK_DEFAULTS, [keywordGet(options, "restart") ?? a.temporary, keywordGet(options, "shutdown") ?? 5000]);
    return dynamicPlan(options);
  });
  for (const name of ["async", "async_nolink"]) {
    m.blocking(name, [t.any, t.list], (p, supervisor, functions) =>
      async(p, TASK_SUPERVISOR, name, [supervisor], functions),
    );
  }
  m.def("start_child", [t.any, t.list], (p, supervisor, functions) =>
    startWith(p, TASK_SUPERVISOR, "start_child", [supervisor], functions),
  );
  m.def("children", [t.any], (p, supervisor) => apply(p, TASK_SUPERVISOR, atom("children"), [supervisor]));
  m.def("terminate_child", [t.any, t.pid], (p, ...args) => apply(p, TASK_SUPERVISOR, atom("terminate_child"), args));
});
