/**
 * Tracing, logging and counting the events of a behaviour. What is switched on is a list of `{facility, data}`,
 * a term, because a hand-written process carries it through its own loop.
 */
import { notAvailable, Raised } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import { apply, call, type Blocking } from "../../runtime/stack.ts";
import { Atom, atom, atoms, charlist, Cons, EMPTY, equals, FALSE, Fun, isTagged } from "../../runtime/terms.ts";
import { isTuple, keyword, list, OK, toArray, TRUE, type Term, type Tuple } from "../../runtime/terms.ts";
import { attempt } from "../catching.ts";

const a = atoms(
  ...(["trace", "log", "statistics", "install", "remove", "no_debug", "log_to_file", "get", "print"] as const),
  ...(["in", "out", "done", "standard_io", "reductions", "no_statistics", "unknown_debug"] as const),
);

const DEFAULT_LOG_SIZE = 10;

type Facility = readonly [key: Term, data: Term];

const facilities = (debug: Term): Facility[] => (toArray(debug) ?? []).filter((entry) => isTuple(entry, 2));
const without = (debug: Term, key: Term): Term => list(facilities(debug).filter(([each]) => !equals(each, key)));

export function dataOf(debug: Term, key: Term): Term | undefined {
  return facilities(debug).find(([each]) => equals(each, key))?.[1];
}

function switchOn(debug: Term, key: Term, data: Term): Term {
  return dataOf(debug, key) === undefined ? new Cons([key, data], debug) : debug;
}

/** The log is `[size | entries]`, newest first; an entry is `{event, name, printer}`. */
function readLog(log: Term | undefined): { readonly size: number; readonly entries: Tuple[] } {
  const [size = DEFAULT_LOG_SIZE, ...entries] = toArray(log) ?? [];
  return { size: Number(size), entries: entries as Tuple[] };
}

const writeLog = (size: number, entries: readonly Term[]): Term => list([size, ...entries.slice(0, size)]);

/** Oldest first. */
export function loggedEvents(debug: Term): Term {
  const { entries } = readLog(dataOf(debug, a.log));
  return list(entries.map((entry) => entry[0]!).reverse());
}

export function* printLog(p: Process, debug: Term): Blocking {
  for (const [event, name, printer] of readLog(dataOf(debug, a.log)).entries.reverse()) {
    void (call(p, printer!, [a.standard_io, event!, name!]) ?? (yield));
  }
  return OK;
}

function dateTime(p: Process): Term {
  const now = new Date((p.runtime.clock.epoch + p.runtime.clock.now) / 1000);
  return [
    [now.getUTCFullYear(), now.getUTCMonth() + 1, now.getUTCDate()],
    [now.getUTCHours(), now.getUTCMinutes(), now.getUTCSeconds()],
  ];
}

type Statistics = readonly [start: Term, reductions: readonly [Atom, number], received: number, sent: number];

function statistics(p: Process, data: Term | undefined): Term {
  if (data === undefined) return a.no_statistics;
  const [start, [, before], received, sent] = data as Statistics;
  const reductions = p.reductions - before;
  return keyword({
    start_time: start,
    current_time: dateTime(p),
    reductions,
    messages_in: received,
    messages_out: sent,
  });
}

/** The facilities after a command that changes them; `undefined` for any other. */
function change(p: Process, debug: Term, command: Term): Term | undefined {
  if (command === a.no_debug) return EMPTY;
  if (!isTuple(command, 2)) return undefined;
  const [key, flag] = command;
  if (key === a.log_to_file && flag !== FALSE) throw notAvailable("logging system events to a file");
  if (flag === FALSE) return without(debug, key);
  if (key === a.remove) return without(debug, flag);
  if (key === a.trace && flag === TRUE) return switchOn(debug, key, TRUE);
  if (key === a.statistics && flag === TRUE) {
    return switchOn(debug, key, [dateTime(p), [a.reductions, p.reductions], 0, 0]);
  }
  if (key === a.log && (flag === TRUE || isTagged(flag, TRUE, 2))) {
    const { size, entries } = readLog(dataOf(debug, key));
    return new Cons([key, writeLog(isTuple(flag, 2) ? Number(flag[1]) : size, entries)], without(debug, key));
  }
  if (key === a.install && isTuple(flag, 2)) return switchOn(debug, flag[0], flag[1]);
  if (key === a.install && isTuple(flag, 3)) return switchOn(debug, flag[0], [flag[1], flag[2]]);
  return undefined;
}

/** Carries out a command such as `{:trace, true}`. */
export function* command(p: Process, debug: Term, order: Term): Blocking<{ answer: Term; debug: Term }> {
  const changed = change(p, debug, order);
  if (changed !== undefined) return { answer: OK, debug: changed };
  if (equals(order, [a.log, a.print])) return { answer: yield* printLog(p, debug), debug };
  if (equals(order, [a.log, a.get])) return { answer: [OK, loggedEvents(debug)], debug };
  if (equals(order, [a.statistics, a.get])) return { answer: [OK, statistics(p, dataOf(debug, a.statistics))], debug };
  return { answer: a.unknown_debug, debug };
}

/** The facilities that a `:debug` option such as `[:trace, log: 5]` asks for. */
export function debugOptions(p: Process, options: Term | undefined): Term {
  return (toArray(options) ?? []).reduce<Term>((debug, option) => {
    const order =
      option instanceof Atom ? [option, TRUE] : isTagged(option, a.log, 2) ? [a.log, [TRUE, option[1]]] : option;
    return change(p, debug, order) ?? debug;
  }, EMPTY);
}

/** Shows an event to every facility, and gives them as they then are. `printer` is `fn device, event, name -> _ end`. */
export function* handleEvent(p: Process, debug: Term, printer: Term, name: Term, event: Term): Blocking {
  const kept: Term[] = [];
  for (const [key, data] of facilities(debug)) {
    const next = yield* observe(p, [key, data], printer, name, event);
    if (next !== undefined) kept.push([key, next]);
  }
  return list(kept);
}

function* observe(
  p: Process,
  [key, data]: Facility,
  printer: Term,
  name: Term,
  event: Term,
): Blocking<Term | undefined> {
  if (key === a.trace) {
    void (call(p, printer, [a.standard_io, event, name]) ?? (yield));
    return data;
  }
  if (key === a.log) {
    const { size, entries } = readLog(data);
    return writeLog(size, [[event, name, printer], ...entries]);
  }
  if (key === a.statistics) {
    const [start, reductions, received, sent] = data as Statistics;
    const direction = isTuple(event) ? event[0] : undefined;
    return [start, reductions, received + Number(direction === a.in), sent + Number(direction === a.out)];
  }
  // An installed function is its own key, unless it was given one. It stays until it says `:done` or fails.
  const [fun, state] = key instanceof Fun ? [key, data] : (data as Facility);
  const next = yield* attempt(() => call(p, fun, [state, event, name]));
  if (next instanceof Raised || next === a.done) return undefined;
  return key instanceof Fun ? next : [fun, next];
}

/** Writes one `*DBG*` line. `format` is that of `:io.format`. */
export function* printEvent(p: Process, device: Term, name: Term, format: string, args: readonly Term[]): Blocking {
  const line = charlist(`*DBG* ~tp ${format}~n`);
  return apply(p, atom("io"), atom("format"), [device, line, list([name, ...args])]) ?? (yield);
}
