/** `Task.Supervisor`: a DynamicSupervisor whose children are tasks. */
import { put } from "../../../../otp/process/dictionary.ts";
import { TASK_DEFAULTS } from "../../../../otp/supervisor/dynamic.ts";
import { employ } from "../../../../otp/task/awaiting.ts";
import { asOwner, callersFrom, funJob, startIdleTask, startTask } from "../../../../otp/task/task.ts";
import type { Job, Owner } from "../../../../otp/task/task.ts";
import { badmatch, type Raised } from "../../../../runtime/errors.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { link } from "../../../../runtime/signals.ts";
import { drive, type Blocking } from "../../../../runtime/stack.ts";
import {
  atoms,
  Cons,
  ERROR,
  isTagged,
  isTuple,
  keywordGet,
  list,
  NIL,
  OK,
  Pid,
  toArray,
} from "../../../../runtime/terms.ts";
import type { Result, Term, Tuple } from "../../../../runtime/terms.ts";
import { runtimeError } from "../../../struct.ts";
import { supervisorChildSpec } from "../child_spec.ts";
import { deprecated } from "../deprecation.ts";
import { dynamicPlan, startDynamic } from "../dynamic_supervisor.ts";
import { callServer } from "../gen_server.ts";
import { streamFunctions } from "./stream.ts";
import { taskStruct } from "./struct.ts";

const a = atoms(
  "strategy",
  "one_for_one",
  "start_task",
  "monitor",
  "temporary",
  "max_children",
  "which_children",
  "terminate_child",
);

/** Has the supervisor call `Task.Supervised.start_link` with these arguments. */
function requestTask(p: Process, supervisor: Term, args: Tuple, restart: Term, options: Term): Result {
  return callServer(p, supervisor, [a.start_task, list(args), restart, keywordGet(options, "shutdown") ?? NIL]);
}

/** Gives the pid, or else the supervisor's answer. */
function* requestIdleTask(p: Process, supervisor: Term, owner: Owner, options: Term): Blocking {
  const answer = requestTask(p, supervisor, [owner, a.monitor], a.temporary, options) ?? (yield);
  return isTagged(answer, OK, 2) ? answer[1] : answer;
}

function refused(answer: Term): Raised {
  if (!isTagged(answer, ERROR, 2) || answer[1] !== a.max_children) return badmatch(answer);
  return runtimeError(
    "reached the maximum number of tasks for this task supervisor. " +
      "Raise its :max_children option, or run fewer tasks at once (:max_concurrency, for a stream)",
  );
}

/** Declares `name(supervisor, fun, options)` and `name(supervisor, module, function, args, options)`. */
function starter(
  m: ModuleBuilder,
  name: string,
  start: (p: Process, supervisor: Term, job: Job, options: Term) => Result,
): void {
  m.def(name, [t.any, t.any, t.options], (p, supervisor, fun, options) => start(p, supervisor, funJob(fun), options));
  m.def(name, [t.any, t.atom, t.atom, t.list, t.options], (p, supervisor, module, fun, args, options) =>
    start(p, supervisor, [module, fun, args], options),
  );
}

function tasks(m: ModuleBuilder): void {
  starter(m, "start_child", (p, supervisor, job, options) =>
    requestTask(p, supervisor, [asOwner(p), callersFrom(p), job], keywordGet(options, "restart") ?? NIL, options),
  );
  for (const [suffix, linked] of Object.entries({ "": true, _nolink: false })) {
    function* async(p: Process, supervisor: Term, job: Job, options: Term): Blocking {
      const pid = yield* requestIdleTask(p, supervisor, asOwner(p), options);
      if (!(pid instanceof Pid)) throw refused(pid);
      if (linked) link(p, pid);
      return taskStruct(p, employ(p, pid, job), job);
    }
    starter(m, `async${suffix}`, (p, ...args) => drive(p, async(p, ...args)));
    streamFunctions(m, `async_stream${suffix}`, 1, (consumer, supervisor, options) => ({
      linked,
      startIdle: (keeper) => drive(keeper, requestIdleTask(keeper, supervisor, asOwner(consumer), options)),
      refused,
    }));
  }
}

export const taskSupervisor = elixirModule("Task.Supervisor", supervisorChildSpec, tasks, (m) => {
  m.blocking("start_link", [t.options], function* (p, options) {
    const [restart, shutdown] = [keywordGet(options, "restart"), keywordGet(options, "shutdown")];
    if (restart !== undefined || shutdown !== undefined) {
      const where = "Please pass those options on start_child/3 instead";
      yield* deprecated(p, `:restart and :shutdown options in Task.Supervisor.start_link/1 are deprecated. ${where}`);
    }
    const defaults = [restart ?? a.temporary, shutdown ?? 5000];
    return yield* startDynamic(p, m.name, [defaults, options], options, "Task.Supervisor");
  });
  m.def("init", [t.tuple], (p, [defaults, options]) => {
    put(p, TASK_DEFAULTS, defaults!);
    return dynamicPlan(new Cons([a.strategy, a.one_for_one], options!));
  });
  m.blocking("children", [t.any], function* (p, supervisor) {
    const listing = toArray(callServer(p, supervisor, a.which_children) ?? (yield)) ?? [];
    return list(listing.flatMap((child) => (isTuple(child, 4) && child[1] instanceof Pid ? [child[1]] : [])));
  });
  m.def("terminate_child", [t.any, t.pid], (p, supervisor, pid) => callServer(p, supervisor, [a.terminate_child, pid]));
});

const triple = t.guard("not a tuple of three", (term) => isTuple(term, 3));

/** The start functions in the child specs of tasks. */
export const taskSupervised = elixirModule("Task.Supervised", (m) => {
  m.def("start_link", [triple, t.any], (p, owner, watch) => [OK, startIdleTask(p, owner, watch === a.monitor)]);
  m.def("start_link", [triple, t.any, triple], (p, owner, callers, job) => [
    OK,
    startTask(p, true, owner, callers, job),
  ]);
});
