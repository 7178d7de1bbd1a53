/** `Date`. */
import { functionClause } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { atom, bool, type Binary, type Term } from "../../../../runtime/terms.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { now } from "./arithmetic.ts";
import { built, comparisons, conversions, enforcedStruct, fallible, ISO_TEXT, textProtocols } from "./declare.ts";
import { DATE_UNITS, durationParam, shift } from "./duration.ts";
import { dayOfYear, daysInMonth, fromDays, isLeapYear, modulo, toDays, weekday, type Ymd } from "./gregorian.ts";
import { checkDate, dateText, formatParam, parseDate } from "./iso8601.ts";
import { DATE, dateParam, erlTriple, isoCalendar, makeDate, WHOLE } from "./structs.ts";

export const WEEKDAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"] as const;

/** The day that a week starts on, from 0 for Monday. */
export const weekStart = t.param("not a day of the week", (term) => {
  const name = t.oneOf("default", ...WEEKDAYS).read(term);
  return name && (name === "default" ? 0 : WEEKDAYS.indexOf(name));
});

export function dayOfWeek(ymd: Ymd, start: number): number {
  return modulo(weekday(toDays(ymd)) - 1 - start, 7) + 1;
}

export const yearOfEra = (year: number): Term => (year >= 1 ? [year, 1] : [1 - year, 0]);

export function dayOfEra(ymd: Ymd): Term {
  const days = toDays(ymd) - toDays([1, 1, 1]);
  return days >= 0 ? [days + 1, 1] : [-days, 0];
}

export function inspectDate(ymd: Ymd): Binary {
  return Math.abs(ymd[0]) <= 9999 ? `~D[${dateText(ymd)}]` : `Date.new!(${ymd.join(", ")})`;
}

function onDay(days: number): Term {
  if (!Number.isSafeInteger(days)) throw functionClause();
  return makeDate(fromDays(days));
}

function building(m: ModuleBuilder): void {
  fallible(
    m,
    "new",
    [t.int, t.int, t.int, isoCalendar],
    () => "build date",
    (_p, year, month, day) => built(checkDate([year, month, day]), makeDate),
  );
  fallible(
    m,
    "from_iso8601",
    ISO_TEXT,
    (text) => `parse ${inspectPlain(text)} as date`,
    (_p, text) => built(parseDate(text), makeDate),
  );
  fallible(
    m,
    "from_erl",
    [erlTriple, isoCalendar],
    (ymd) => `convert ${inspectPlain(ymd)} to date`,
    (_p, ymd) => built(checkDate(ymd), makeDate),
  );
  m.pure("from_gregorian_days", [t.int, isoCalendar], onDay);
  m.def("utc_today", [isoCalendar], (p) => makeDate(now(p).ymd));
  conversions(m, dateParam, makeDate);
}

function facts(m: ModuleBuilder): void {
  const start = t.optional(weekStart, atom("default"));
  m.pure("day_of_week", [dateParam, start], dayOfWeek);
  m.pure("day_of_year", [dateParam], dayOfYear);
  m.pure("day_of_era", [dateParam], dayOfEra);
  m.pure("year_of_era", [dateParam], ([year]) => yearOfEra(year));
  m.pure("quarter_of_year", [dateParam], ([, month]) => Math.ceil(month / 3));
  m.pure("days_in_month", [dateParam], ([year, month]) => daysInMonth(year, month));
  m.pure("months_in_year", [dateParam], () => 12);
  m.pure("leap_year?", [dateParam], ([year]) => bool(isLeapYear(year)));
  m.pure("beginning_of_week", [dateParam, start], (ymd, first) => onDay(toDays(ymd) + 1 - dayOfWeek(ymd, first)));
  m.pure("end_of_week", [dateParam, start], (ymd, first) => onDay(toDays(ymd) + 7 - dayOfWeek(ymd, first)));
  m.pure("beginning_of_month", [dateParam], ([year, month]) => makeDate([year, month, 1]));
  m.pure("end_of_month", [dateParam], ([year, month]) => makeDate([year, month, daysInMonth(year, month)]));
}

export const dateModules: readonly LibraryModule[] = [
  elixirModule("Date", enforcedStruct(DATE), building, facts, (m) => {
    comparisons(m, dateParam, toDays);
    m.pure("add", [dateParam, t.int], (ymd, days) => onDay(toDays(ymd) + days));
    m.pure("diff", [dateParam, dateParam], (a, b) => toDays(a) - toDays(b));
    m.pure("shift", [dateParam, durationParam(DATE_UNITS)], (ymd, by) =>
      makeDate(shift({ ymd, hms: [0, 0, 0], fraction: WHOLE }, by).ymd),
    );
    m.pure("to_string", [dateParam], dateText);
    m.pure("to_iso8601", [dateParam, formatParam], dateText);
    m.pure("to_erl", [dateParam], (ymd) => ymd);
    m.pure("to_gregorian_days", [dateParam], toDays);
  }),
  ...textProtocols(DATE, dateParam, dateText, inspectDate),
];
