/** The families of functions that `Date`, `Time`, `NaiveDateTime` and `DateTime` all have. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atom, bool, ERROR, list, NIL, OK, type Binary, type Term, type TermMap } from "../../../../runtime/terms.ts";
import { buildStruct } from "../../../module/structs.ts";
import { INSPECT, STRING_CHARS } from "../../../protocol.ts";
import { exception, type StructType } from "../../../struct.ts";
import { NATIVE } from "../erlang/time.ts";
import { systemUnit } from "../system.ts";
import { now, ordering, precisionParam, truncateFraction } from "./arithmetic.ts";
import type { Refusal } from "./iso8601.ts";
import { calendarParam, ISO, isoCalendar, type Naive, type Time } from "./structs.ts";

export function built<T extends object>(checked: T | Refusal, make: (value: T) => TermMap): TermMap | Refusal {
  return typeof checked === "string" ? checked : make(checked);
}

export function outcome(result: Exclude<Term, Binary> | Refusal): Term {
  return typeof result === "string" ? [ERROR, atom(result)] : [OK, result];
}

/** Declares `name`, which gives `{:ok, value}` or `{:error, reason}`, and `name!`, whose error says what `failed`. */
export function fallible<const P extends t.Params>(
  m: ModuleBuilder,
  name: string,
  params: P,
  failed: (...values: t.Values<P>) => Binary,
  attempt: (p: Process, ...values: t.Values<P>) => TermMap | Refusal,
): void {
  m.def(name, params, (p, ...values) => outcome(attempt(p, ...values)));
  m.def(`${name}!`, params, (p, ...values) => {
    const result = attempt(p, ...values);
    if (typeof result !== "string") return result;
    throw exception("ArgumentError", { message: `cannot ${failed(...values)}, reason: :${result}` });
  });
}

export function comparisons<T>(m: ModuleBuilder, param: t.Param<T>, position: (value: T) => number | bigint): void {
  m.pure("compare", [param, param], (a, b) => ordering(position(a), position(b)));
  m.pure("before?", [param, param], (a, b) => bool(position(a) < position(b)));
  m.pure("after?", [param, param], (a, b) => bool(position(a) > position(b)));
}

/** There is one calendar, so converting only gives the value its proper struct. */
export function conversions<T>(m: ModuleBuilder, param: t.Param<T>, make: (value: T) => TermMap): void {
  m.pure("convert", [param, calendarParam], (value) => [OK, make(value)]);
  m.pure("convert!", [param, calendarParam], (value) => make(value));
}

/** `utc_now` takes a unit, a calendar, or both. */
export function clock(m: ModuleBuilder, make: (naive: Naive) => TermMap): void {
  m.def("utc_now", [t.optional(t.any, ISO)], (p, unit) => make(now(p, unit === ISO ? NATIVE : systemUnit.read(unit))));
  m.def("utc_now", [systemUnit, calendarParam], (p, parts) => make(now(p, parts)));
}

export function truncation<T extends Time>(m: ModuleBuilder, param: t.Param<T>, make: (value: T) => TermMap): void {
  m.pure("truncate", [param, precisionParam], (value, to) =>
    make({ ...value, fraction: truncateFraction(value.fraction, to) }),
  );
}

/** `defstruct` with every field enforced that has no default. */
export function enforcedStruct(type: StructType<string>): (m: ModuleBuilder) => void {
  return (m) => {
    const blank = type.make({});
    const fields = Object.keys(type.defaults).map(atom);
    const enforced = fields.filter((field) => blank.get(field) === NIL);
    m.pure("__struct__", [], () => blank);
    m.pure("__struct__", [t.array], (pairs) => buildStruct({ blank, enforced }, pairs));
    m.pure("__fields__", [], () => list(fields));
  };
}

export const ISO_TEXT = [t.binary, isoCalendar] as const;

export function textProtocols<T, Field extends string>(
  type: StructType<Field>,
  param: t.Param<T>,
  text: (value: T) => Binary,
  inspected: (value: T) => Binary,
): LibraryModule[] {
  const name = type.name.name.slice("Elixir.".length);
  return [
    STRING_CHARS.impl(name, (m) => m.pure("to_string", [param], (value) => text(value))),
    INSPECT.impl(name, (m) => m.pure("inspect", [param, t.any], (value) => inspected(value))),
  ];
}
