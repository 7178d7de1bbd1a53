/** The owner's side of a task. Its news is `{ref, result}` if it finishes, and only its monitor's message if not. */
import { monitor } from "../../runtime/monitors.ts";
import type { Process } from "../../runtime/process.ts";
import { poll, receive } from "../../runtime/receive.ts";
import { sendExit, unlink } from "../../runtime/signals.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atoms, isTagged, isTuple, OK, type Pid, type Ref, type Term, type Tuple } from "../../runtime/terms.ts";
import { downReason } from "../call.ts";
import { demonitorAndFlush, isDown } from "../process/signals.ts";
import { KILL, NOPROC, SHUTDOWN } from "../reasons.ts";
import { assign, type Job } from "./task.ts";

const a = atoms("DOWN", "exit", "killed");

export interface Task {
  /** `undefined` for a task that was made already complete. */
  readonly pid: Pid | undefined;
  readonly ref: Ref;
}

/** `{:ok, result}` or `{:exit, reason}`. */
export type Outcome = readonly [Term, Term];

/** Sets an idle task to work for the calling process. */
export function employ(p: Process, pid: Pid, job: Job): Task {
  const ref = monitor(p, pid, { alias: "demonitor" });
  assign(p, pid, ref, ref, job);
  return { pid, ref };
}

/** The reference of the task that a message may be news of. */
function subjectOf(message: Term): Term | undefined {
  return isTuple(message, 2) ? message[0] : isTagged(message, a.DOWN, 5) ? message[1] : undefined;
}

function settle(p: Process, news: Term): Outcome {
  if (isTagged(news, a.DOWN, 5)) return [a.exit, downReason(p, news[3], news[4])];
  const [ref, result] = news as readonly [Ref, Term];
  demonitorAndFlush(p, ref);
  return [OK, result];
}

/** `undefined` if there is no news in time. The task goes on, and can be waited for again. */
export function* outcomeOf(p: Process, { ref }: Task, timeout: number): Blocking<Outcome | undefined> {
  const news = yield* receive(p, (message) => subjectOf(message) === ref, timeout, ref);
  return news === undefined ? undefined : settle(p, news);
}

/** Collects outcomes as they come, until all are there, the time is up, or `enough` says so. */
export function* outcomesOf(
  p: Process,
  tasks: readonly Task[],
  timeout: number,
  enough: (latest: Outcome, count: number) => boolean,
): Blocking<Map<Term, Outcome>> {
  const { clock } = p.runtime;
  const deadline = clock.now / 1000 + timeout;
  const pending = new Set<Term | undefined>(tasks.map(({ ref }) => ref));
  const outcomes = new Map<Term, Outcome>();
  while (pending.size > 0) {
    const left = Math.max(0, deadline - clock.now / 1000);
    const news = yield* receive(p, (message) => pending.has(subjectOf(message)), left);
    if (news === undefined) break;
    const outcome = settle(p, news);
    pending.delete(subjectOf(news));
    outcomes.set(subjectOf(news)!, outcome);
    if (enough(outcome, outcomes.size)) break;
  }
  return outcomes;
}

/** Lets a task run on, with nothing to tie it to its owner. Gives its outcome if that has come already. */
export function* ignore(p: Process, task: Task): Blocking<Outcome | undefined> {
  const outcome = yield* outcomeOf(p, task, 0);
  if (task.pid !== undefined) unlink(p, task.pid);
  demonitorAndFlush(p, task.ref);
  return outcome;
}

/** Stops a task. Gives its result if it finished first, `undefined` if it stopped as asked, or else how it ended. */
export function* shutdown(p: Process, task: Task, patience: number | "brutal_kill"): Blocking<Outcome | undefined> {
  const { pid, ref } = task;
  if (pid === undefined) return yield* ignore(p, task);
  const brutal = patience === "brutal_kill";
  const watch = monitor(p, pid);
  unlink(p, pid);
  yield* sendExit(p, pid, brutal ? KILL : SHUTDOWN);
  let down = yield* receive(p, (message) => isDown(message, watch), brutal ? Infinity : patience, watch);
  if (down === undefined) {
    yield* sendExit(p, pid, KILL);
    down = yield* receive(p, (message) => isDown(message, watch), Infinity, watch);
  }
  // If the task was dead before, only its first monitor knows why.
  const first = poll(p, (message) => isDown(message, ref));
  const last = down as Tuple;
  const telling = last[4] === NOPROC && isDown(first, ref) ? first : last;
  const reason = downReason(p, telling[3]!, telling[4]!);
  return (yield* outcomeOf(p, task, 0)) ?? (reason === (brutal ? a.killed : SHUTDOWN) ? undefined : [a.exit, reason]);
}
