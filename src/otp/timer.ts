/** `:timer`. Its timers sit directly on the runtime's clock. */
import { badarg } from "../runtime/errors.ts";
import { deliver, reaches, resolve } from "../runtime/messages.ts";
import { erlangModule, type ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import { readTimeout } from "../runtime/receive.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { signalExit } from "../runtime/signals.ts";
import { apply, call, type Blocking } from "../runtime/stack.ts";
import { add, multiply, subtract } from "../runtime/arithmetic.ts";
import { Atom, atom, atoms, ERROR, Fun, INFINITY, isList, isTuple, OK, Pid, Ref, toArray } from "../runtime/terms.ts";
import type { Result, Term } from "../runtime/terms.ts";
import { asVia, isServer } from "./names.ts";
import { registerLocal } from "./process/registration.ts";
import { cancelTimer, startTimer } from "./process/timers.ts";
import { origin, sleepIn } from "./process/waiting.ts";
import { KILL } from "./reasons.ts";

const a = atoms("instant", "once", "send_local", "interval", "cancel", "badarg", "microsecond", "erlang");

const BADARG: Term = [ERROR, a.badarg];
const SLEEP = origin(atom("timer"), "sleep", 1);

/** What a timer does when it fires; `undefined` stands for one whose arguments were wrong. */
type Action = (() => void) | undefined;

/** Gives `{:ok, timer}`, where a timer is `{kind, ref}`. An interval ends with the process that it is tied to. */
function schedule(p: Process, kind: Atom, time: Term, action: Action, tiedTo?: Pid): Term {
  const after = t.nonNegative.read(time);
  if (after === undefined || action === undefined) return BADARG;
  const repeats = kind === a.interval;
  if (after > 0 || repeats) return [OK, [kind, startTimer(p, { after, tiedTo, repeats }, action)]];
  action();
  return [OK, [a.instant, p.makeRef()]];
}

const isAddress = (who: Term): boolean => isServer(who) && asVia(who) === undefined;

function lookUp(p: Process, who: Term): Pid | undefined {
  return isAddress(who) ? resolve(p.node, who) : undefined;
}

function toTarget(p: Process, who: Term, act: (pid: Pid) => void): Action {
  if (!isAddress(who)) return undefined;
  return () => {
    const pid = lookUp(p, who);
    if (pid !== undefined) act(pid);
  };
}

function sending(p: Process, to: Term, message: Term): Action {
  const { cause } = p;
  return toTarget(p, to, (pid) => deliver(p.runtime, undefined, pid, message, cause, reaches(p.pid, pid)));
}

function exiting(p: Process, to: Term, reason: Term): Action {
  const { cause } = p;
  const sender = p.runtime.state(timerServer);
  return toTarget(p, to, (pid) => signalExit(sender, pid, reason, cause));
}

/** An exit signal needs a sender, and one that is neither the target nor its parent. */
function timerServer(runtime: Runtime): Pid {
  const server = runtime.spawn(undefined, runtime.modules.capture(SLEEP.module, SLEEP.name, 1), [INFINITY]);
  registerLocal(atom("timer_server"), server);
  return server.pid;
}

/** Calls in a new process. With `oneAtATime`, a turn is skipped while the last call still runs. */
function applying(p: Process, target: readonly Term[], oneAtATime: boolean): Action {
  const [first, ...rest] = target;
  const args = rest.length === 0 ? [] : toArray(rest.at(-1));
  const named = first instanceof Atom && rest.length === 2 && rest[0] instanceof Atom;
  const fun = named && args ? p.runtime.modules.capture(first, rest[0]!, args.length) : first;
  if (!(fun instanceof Fun) || fun.arity !== args?.length) return undefined;
  let last: Process | undefined;
  return () => {
    if (oneAtATime && last?.alive) return;
    last = p.runtime.spawn(p, fun, args, named ? [first, rest[0]!, args.length] : undefined);
    last.owner = p.owner;
    last.groupLeader = p.groupLeader;
  };
}

/** A function of a time, a process and more, which also comes without the process, for the caller. */
function aimed(
  m: ModuleBuilder,
  name: string,
  more: number,
  run: (p: Process, time: Term, to: Term, what: Term) => Term,
): void {
  const rest = Array.from({ length: more }, () => t.any);
  m.def(name, [t.any, t.any, ...rest], (p, time, to, what = KILL) => run(p, time, to, what));
  m.def(name, [t.any, ...rest], (p, time, what = KILL) => run(p, time, p.pid, what));
}

function timers(m: ModuleBuilder): void {
  aimed(m, "send_after", 1, (p, time, to, message) =>
    to instanceof Pid
      ? schedule(p, a.send_local, time, sending(p, to, message), to)
      : schedule(p, a.once, time, sending(p, to, message)),
  );
  aimed(m, "send_interval", 1, (p, time, to, message) =>
    schedule(p, a.interval, time, sending(p, to, message), lookUp(p, to) ?? new Pid(0, undefined)),
  );
  const exitAfter = (p: Process, time: Term, to: Term, reason: Term): Term =>
    schedule(p, a.once, time, exiting(p, to, reason));
  aimed(m, "exit_after", 1, exitAfter);
  aimed(m, "kill_after", 0, exitAfter);
  for (const target of [[t.any], [t.any, t.any], [t.any, t.any, t.any]]) {
    const params = [t.any, ...target] as const;
    m.def("apply_after", params, (p, time, ...what) => schedule(p, a.once, time, applying(p, what, false)));
    m.def("apply_interval", params, (p, time, ...what) =>
      schedule(p, a.interval, time, applying(p, what, false), p.pid),
    );
    m.def("apply_repeatedly", params, (p, time, ...what) =>
      schedule(p, a.interval, time, applying(p, what, true), p.pid),
    );
  }
  m.def("cancel", [t.any], (p, timer) => {
    const known = isTuple(timer, 2) && t.oneOf("instant", "once", "send_local", "interval").read(timer[0]);
    if (!known || !(timer[1] instanceof Ref)) return BADARG;
    cancelTimer(p.runtime, timer[1]);
    return [OK, a.cancel];
  });
  m.blocking("sleep", [t.any], function* (p, time) {
    yield* sleepIn(p, SLEEP, t.nonNegative.read(time) ?? readTimeout(time));
    return OK;
  });
  m.pure("start", [], () => OK);
}

/** Gives `{elapsed, value}`. */
function* timed(p: Process, work: () => Result, unit: Term = a.microsecond): Blocking {
  const now = (): Result => apply(p, a.erlang, atom("monotonic_time"), []);
  const began = now() ?? (yield);
  const value = work() ?? (yield);
  const elapsed = subtract(now() ?? (yield), began);
  return [apply(p, a.erlang, atom("convert_time_unit"), [elapsed, atom("native"), unit]) ?? (yield), value];
}

function measures(m: ModuleBuilder): void {
  const args = (term: Term): Term[] => {
    const given = toArray(term);
    if (given === undefined) throw badarg();
    return given;
  };
  m.blocking("tc", [t.any], (p, fun) => timed(p, () => call(p, fun, [])));
  m.blocking("tc", [t.any, t.any], (p, fun, last) =>
    isList(last) ? timed(p, () => call(p, fun, args(last))) : timed(p, () => call(p, fun, []), last),
  );
  m.blocking("tc", [t.any, t.any, t.any], (p, first, second, last) =>
    isList(last)
      ? timed(p, () => apply(p, first, second, args(last)))
      : timed(p, () => call(p, first, args(second)), last),
  );
  m.blocking("tc", [t.any, t.any, t.any, t.any], (p, module, name, given, unit) =>
    timed(p, () => apply(p, module, name, args(given)), unit),
  );

  const [second, minute, hour] = [1000, 60_000, 3_600_000];
  m.pure("seconds", [t.any], (count) => multiply(second, count));
  m.pure("minutes", [t.any], (count) => multiply(minute, count));
  m.pure("hours", [t.any], (count) => multiply(hour, count));
  m.pure("hms", [t.any, t.any, t.any], (hours, minutes, seconds) =>
    add(add(multiply(hour, hours), multiply(minute, minutes)), multiply(second, seconds)),
  );
  const timestamp = t.param("not a timestamp", (term) =>
    isTuple(term, 3) ? term.reduce<Term>((total, part) => add(multiply(total, 1_000_000), part), 0) : undefined,
  );
  m.pure("now_diff", [timestamp, timestamp], subtract);
}

export const timer = erlangModule("timer", timers, measures);
