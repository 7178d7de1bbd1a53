/** The time functions of `:erlang` and `:os`, all read from the runtime's clock. The local time zone is UTC. */
import { builtinModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { Atom, atom, fromBigInt, isInteger, type Integer, type Term, type Tuple } from "../../../../runtime/terms.ts";
import { erlDateTime, UNIX_EPOCH } from "../calendar/gregorian.ts";
import { erlPair, gregorianSeconds } from "../calendar/structs.ts";

export const NATIVE = 1_000_000_000n;

const PARTS_PER_SECOND: ReadonlyMap<string, bigint> = new Map([
  ["second", 1n],
  ["millisecond", 1000n],
  ["microsecond", 1_000_000n],
  ["nanosecond", NATIVE],
  ["native", NATIVE],
  ["perf_counter", NATIVE],
]);

/** A unit as parts per second. The plural spellings (`:seconds`, `:milli_seconds`) are those of older programs. */
export const timeUnit = t.param("invalid time unit", (term): bigint | undefined => {
  if (term instanceof Atom) return PARTS_PER_SECOND.get(term.name.replace(/_?seconds$/, "second"));
  return isInteger(term) && term > 0 ? BigInt(term) : undefined;
});

/** Rounds towards minus infinity. */
export function convertUnit(time: bigint, from: bigint, to: bigint): bigint {
  const scaled = time * to;
  return (scaled < 0n ? scaled - from + 1n : scaled) / from;
}

/** Monotonic time starts far below zero on the BEAM, and a program that takes it for positive must fail here too. */
const MONOTONIC_START = -576_460_751n * NATIVE;

const elapsed = (p: Process): bigint => BigInt(Math.floor(p.runtime.clock.now * 1000));
const epoch = (p: Process): bigint => BigInt(Math.floor(p.runtime.clock.epoch)) * 1000n;

/** Nanoseconds since 1970. */
export const systemTime = (p: Process): bigint => epoch(p) + elapsed(p);

export const CLOCKS = {
  system_time: systemTime,
  monotonic_time: (p: Process): bigint => MONOTONIC_START + elapsed(p),
  time_offset: (p: Process): bigint => epoch(p) - MONOTONIC_START,
};

export function defineClock(m: ModuleBuilder, name: string, read: (p: Process) => bigint, unit = timeUnit): void {
  m.def(name, [t.optional(unit, atom("native"))], (p, parts) => fromBigInt(convertUnit(read(p), NATIVE, parts)));
}

export function defineConversion(m: ModuleBuilder, unit = timeUnit): void {
  m.pure("convert_time_unit", [t.integer, unit, unit], (time: Integer, from, to) =>
    fromBigInt(convertUnit(BigInt(time), from, to)),
  );
}

function timestamp(p: Process): Term {
  const microseconds = Number(systemTime(p) / 1000n);
  return [Math.floor(microseconds / 1e12), Math.floor(microseconds / 1e6) % 1e6, microseconds % 1e6];
}

/** `{{year, month, day}, {hour, minute, second}}`. */
export function universalTime(p: Process): readonly [Tuple, Tuple] {
  return erlDateTime(UNIX_EPOCH + Number(systemTime(p) / NATIVE));
}

export const erlangTime = builtinModule("erlang", defineConversion, (m) => {
  for (const [name, read] of Object.entries(CLOCKS)) defineClock(m, name, read);
  m.def("timestamp", [], timestamp);
  m.def("now", [], timestamp);
  m.def("universaltime", [], universalTime);
  m.def("localtime", [], universalTime);
  for (const name of ["universaltime_to_localtime", "localtime_to_universaltime"])
    m.pure(name, [erlPair], (pair) => pair);
  m.pure("posixtime_to_universaltime", [t.int], (seconds) => erlDateTime(UNIX_EPOCH + seconds));
  m.pure("universaltime_to_posixtime", [erlPair], ([ymd, hms]) => gregorianSeconds({ ymd, hms }) - UNIX_EPOCH);
  m.def("date", [], (p) => universalTime(p)[0]);
  m.def("time", [], (p) => universalTime(p)[1]);
});

export const osTime = builtinModule("os", (m) => {
  defineClock(m, "system_time", systemTime);
  defineClock(m, "perf_counter", elapsed);
  m.def("timestamp", [], timestamp);
});
