/** The process of a task: it runs one job, and may send the result to whoever awaits it. */
import { asRaised, exit } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import { monitor } from "../../runtime/monitors.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import type { Role } from "../../runtime/role.ts";
import { link } from "../../runtime/signals.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { alias, Atom, atom, atoms, Cons, EMPTY, Fun, isTuple, list, OK, toArray } from "../../runtime/terms.ts";
import type { Pid, Term, Tuple } from "../../runtime/terms.ts";
import { initialCallOf, spawnProcess } from "../proc_lib.ts";
import { CALLERS, INITIAL_CALL, LABEL, put } from "../process/dictionary.ts";
import { demonitorAndFlush, isDown } from "../process/signals.ts";
import { isCleanExit, SHUTDOWN } from "../reasons.ts";
import { report } from "../report.ts";

const a = atoms("erlang", "apply", "invoke_mfa", "reply");

const RUNNER = alias("Task.Supervised");

/** `{module, function, args}`. */
export type Job = readonly [module: Term, name: Term, args: Term];

/** The process that asked for a task: `{node, name_or_pid, pid}`. */
export type Owner = readonly [node: Term, name: Term, pid: Term];

export const funJob = (fun: Term, args: readonly Term[] = []): Job => [a.erlang, a.apply, list([fun, list(args)])];
export const asOwner = (p: Process): Owner => [p.node.name, p.name ?? p.pid, p.pid];

/** The `:"$callers"` of a task that this process asks for. */
export const callersFrom = (p: Process): Term => new Cons(p.pid, p.dictionary.get(CALLERS) ?? EMPTY);

/** The fun that a job comes down to, and its arguments. */
function unwrap(p: Process, [module, name, given]: Job): { readonly fun: Fun; readonly args: Term } {
  const args = toArray(given) ?? [];
  if (module === a.erlang && name === a.apply && args[0] instanceof Fun)
    return { fun: args[0], args: args[1] ?? EMPTY };
  return { fun: p.runtime.modules.capture(module, name, args.length), args: given };
}

function taskRole(module?: Term): Role {
  const known = module instanceof Atom && module !== a.erlang ? module : undefined;
  return { behaviour: "Task", module: known, name: undefined, state: undefined, supervision: undefined };
}

function* run(p: Process, owner: Owner, callers: Term, job: Job): Blocking {
  const { fun, args } = unwrap(p, job);
  p.role = taskRole(job[0]);
  put(p, INITIAL_CALL, initialCallOf(fun));
  put(p, CALLERS, callers);
  try {
    return apply(p, job[0], job[1], toArray(job[2]) ?? []) ?? (yield);
  } catch (thrown) {
    const raised = asRaised(thrown).leave(RUNNER, a.invoke_mfa, 2);
    if (raised.kind === "exit" && isCleanExit(raised.reason)) throw raised;
    const { kind, reason, stacktrace } = raised;
    const who = { name: p.name ?? p.pid, starter: owner[1], label: p.dictionary.get(LABEL) };
    yield* report(p, "task_terminated", { ...who, fun, args, kind: atom(kind), reason, stacktrace });
    throw raised;
  }
}

function spawnTask(p: Process, linked: boolean, body: (task: Process) => Blocking): Pid {
  const task = spawnProcess(p, [RUNNER, a.reply, 2], body);
  task.role = taskRole();
  if (linked) link(p, task.pid);
  return task.pid;
}

/** A task whose result nobody wants. */
export function startTask(p: Process, linked: boolean, owner: Owner, callers: Term, job: Job): Pid {
  return spawnTask(p, linked, (task) => run(task, owner, callers, job));
}

/**
 * A task that waits to be given its job, so that its owner can monitor it before it can end.
 * One that a supervisor starts also watches its owner until then, since no link joins the two yet.
 */
export function startIdleTask(p: Process, owner: Owner, watchOwner: boolean): Pid {
  return spawnTask(p, true, (task) => awaitJob(task, owner, watchOwner));
}

function* awaitJob(task: Process, owner: Owner, watchOwner: boolean): Blocking {
  const watch = watchOwner ? monitor(task, owner[2]) : undefined;
  const isNews = (message: Term): boolean =>
    (isTuple(message, 5) && message[0] === owner[2]) || (watch !== undefined && isDown(message, watch));
  const order = (yield* receive(task, isNews)) as Tuple;
  if (watch !== undefined && isDown(order, watch)) throw exit([SHUTDOWN, order[4]]);
  if (watch !== undefined) demonitorAndFlush(task, watch);
  const [, tag, replyTo, callers, job] = order as readonly [Term, Term, Term, Term, Job];
  send(task, replyTo, [tag, yield* run(task, owner, callers, job)]);
  return OK;
}

/** Gives an idle task its job. It will send `{tag, result}` to `replyTo`. */
export function assign(p: Process, task: Pid, tag: Term, replyTo: Term, job: Job): void {
  send(p, task, [p.pid, tag, replyTo, callersFrom(p), job]);
}
