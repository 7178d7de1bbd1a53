/** Timers that a reference stands for. One that is aimed at a pid ends with that process. */
import type { Timer } from "../../runtime/clock.ts";
import { badarg } from "../../runtime/errors.ts";
import { deliver } from "../../runtime/messages.ts";
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { Atom, atom, EMPTY, FALSE, isTuple, OK, Pid, toArray, type Ref, type Term } from "../../runtime/terms.ts";
import { localProcess, whereisLocal } from "./registration.ts";

interface Running {
  timer: Timer;
  readonly release: (() => void) | undefined;
}

const runningTimers = (): Map<Ref, Running> => new Map();

export interface Schedule {
  readonly after: number;
  /** The timer is cancelled when this process dies. */
  readonly tiedTo?: Pid | undefined;
  /** Fires again and again, `after` apart. */
  readonly repeats?: boolean;
}

export function startTimer(p: Process, { after, tiedTo, repeats }: Schedule, fire: (ref: Ref) => void): Ref {
  const { runtime } = p;
  const ref = p.makeRef();
  if (tiedTo !== undefined && tiedTo.process === undefined) return ref;
  const expire = (): void => {
    // The next deadline counts from the last one, so that an interval does not drift.
    const late = (runtime.clock.now - running.timer.deadline) / 1000;
    if (repeats) running.timer = runtime.clock.after(Math.max(after, 1) - late, expire);
    else cancelTimer(runtime, ref);
    fire(ref);
  };
  const running: Running = {
    timer: runtime.clock.after(after, expire),
    release: tiedTo?.process?.onExit(() => cancelTimer(runtime, ref)),
  };
  runtime.state(runningTimers).set(ref, running);
  return ref;
}

/** The milliseconds left; `undefined` if the timer has fired or been cancelled. */
function readTimer(runtime: Runtime, ref: Ref): number | undefined {
  const running = runtime.state(runningTimers).get(ref);
  return running && Math.max(0, Math.ceil((running.timer.deadline - runtime.clock.now) / 1000 - 1e-6));
}

/** Returns the milliseconds that were left. */
export function cancelTimer(runtime: Runtime, ref: Ref): number | undefined {
  const timers = runtime.state(runningTimers);
  const running = timers.get(ref);
  if (running === undefined) return undefined;
  const left = readTimer(runtime, ref);
  runtime.clock.cancel(running.timer);
  running.release?.();
  timers.delete(ref);
  return left;
}

/** A name is looked up when the timer fires. `message` is given the timer's reference. */
export function sendAfter(p: Process, after: number, to: Pid | Atom, message: (ref: Ref) => Term): Ref {
  const { cause } = p;
  if (to instanceof Pid) localProcess(p, to, 2);
  return startTimer(p, { after, tiedTo: to instanceof Pid ? to : undefined }, (ref) => {
    const pid = to instanceof Pid ? to : whereisLocal(p, to);
    if (pid !== undefined) deliver(p.runtime, undefined, pid, message(ref), cause);
  });
}

/** `[name: boolean]`, for some of these names. */
function toggles<Name extends string>(...names: Name[]): t.Param<Partial<Record<Name, boolean>>> {
  const known = t.oneOf(...names);
  const read = (term: Term): Partial<Record<Name, boolean>> | undefined => {
    const given: Partial<Record<Name, boolean>> = {};
    for (const option of toArray(term) ?? [EMPTY]) {
      if (!isTuple(option, 2)) return undefined;
      const [name, value] = [known.read(option[0]), t.boolean.read(option[1])];
      if (name === undefined || value === undefined) return undefined;
      given[name] = value;
    }
    return given;
  };
  return t.optional(t.param("invalid option in list", read), EMPTY);
}

const destination = t.guard("not a pid or an atom", (term) => term instanceof Pid || term instanceof Atom);

/** About 292 years, in milliseconds. */
const LONGEST = 2 ** 63 / 1e6;

function delay(p: Process, time: number, absolute = false): number {
  if ((time < 0 && !absolute) || time > LONGEST) throw badarg(1, "out of range");
  return absolute ? timeUntil(p, time) : time;
}

/** The monotonic time, in milliseconds, at which a runtime starts. As on the BEAM, it is far below zero. */
export const MONOTONIC_START = -576_460_751_000;

/** The milliseconds from now until a monotonic time; 0 if that has passed. */
export function timeUntil(p: Process, monotonic: number): number {
  const left = Math.max(0, monotonic - MONOTONIC_START - p.runtime.clock.now / 1000);
  if (left > LONGEST) throw badarg(1, "out of range");
  return left;
}

function answerByMessage(p: Process, tag: string, ref: Ref, answer: Term): Term {
  deliver(p.runtime, undefined, p.pid, [atom(tag), ref, answer], p.cause);
  return OK;
}

export function timerFunctions(m: ModuleBuilder): void {
  const params = [t.int, destination, t.any, toggles("abs")] as const;
  m.def("send_after", params, (p, time, to, message, { abs }) => sendAfter(p, delay(p, time, abs), to, () => message));
  m.def("start_timer", params, (p, time, to, message, { abs }) =>
    sendAfter(p, delay(p, time, abs), to, (ref) => [atom("timeout"), ref, message]),
  );
  m.def("read_timer", [t.ref, toggles("async")], (p, ref, { async }) => {
    const left = readTimer(p.runtime, ref) ?? FALSE;
    return async ? answerByMessage(p, "read_timer", ref, left) : left;
  });
  m.def("cancel_timer", [t.ref, toggles("async", "info")], (p, ref, { async, info = true }) => {
    const left = cancelTimer(p.runtime, ref) ?? FALSE;
    if (!info) return OK;
    return async ? answerByMessage(p, "cancel_timer", ref, left) : left;
  });
}
