/** `Calendar` and `Calendar.ISO`. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { bool, OK, TRUE, type Term } from "../../../../runtime/terms.ts";
import { precisionParam, truncateFraction } from "./arithmetic.ts";
import { dayOfEra, dayOfWeek, weekStart, yearOfEra } from "./date.ts";
import { databaseParam, parseUtc, UTC_ONLY } from "./date_time.ts";
import { outcome } from "./declare.ts";
import { dayOfYear, daysInMonth, fromDays, isLeapYear, isValidDate, toDays } from "./gregorian.ts";
import {
  checkTime,
  dateText,
  formatParam,
  naiveText,
  parseDate,
  parseNaive,
  parseTime,
  timeText,
  type Refusal,
} from "./iso8601.ts";
import { strftime } from "./strftime.ts";
import { calendarParam, fractionParam, type Naive, type Time } from "./structs.ts";

const month = t.param("not a month", (term) =>
  typeof term === "number" && term >= 1 && term <= 12 ? term : undefined,
);
const DATE_PARTS = [t.int, month, t.int] as const;
const TIME_PARTS = [t.int, t.int, t.int, fractionParam] as const;

const timeParts = ({ hms, fraction }: Time): Term[] => [...hms, fraction];
const naiveParts = (naive: Naive): Term[] => [...naive.ymd, ...timeParts(naive)];

function parsed<T extends object>(result: T | Refusal, parts: (value: T) => readonly Term[]): Term {
  return outcome(typeof result === "string" ? result : parts(result));
}

function text(m: ModuleBuilder): void {
  m.pure("parse_date", [t.binary, formatParam], (iso, format) => outcome(parseDate(iso, format)));
  m.pure("parse_time", [t.binary, formatParam], (iso, format) => parsed(parseTime(iso, format), timeParts));
  m.pure("parse_naive_datetime", [t.binary, formatParam], (iso, format) => parsed(parseNaive(iso, format), naiveParts));
  m.pure("parse_utc_datetime", [t.binary, formatParam], (iso, format) => {
    const result = parseUtc(iso, format);
    return typeof result === "string" ? outcome(result) : [OK, naiveParts(result.naive), result.offset];
  });
  m.pure("date_to_string", [...DATE_PARTS, formatParam], (y, mo, d, format) => dateText([y, mo, d], format));
  m.pure("time_to_string", [...TIME_PARTS, formatParam], (h, mi, s, fraction, format) =>
    timeText({ hms: [h, mi, s], fraction }, format),
  );
  m.pure(
    "naive_datetime_to_string",
    [...DATE_PARTS, ...TIME_PARTS, formatParam],
    (y, mo, d, h, mi, s, fraction, format) => naiveText({ ymd: [y, mo, d], hms: [h, mi, s], fraction }, format),
  );
}

function facts(m: ModuleBuilder): void {
  m.pure("leap_year?", [t.int], (year) => bool(isLeapYear(year)));
  m.pure("days_in_month", [t.int, month], daysInMonth);
  m.pure("months_in_year", [t.int], () => 12);
  m.pure("valid_date?", [t.int, t.int, t.int], (...ymd) => bool(isValidDate(ymd)));
  m.pure("valid_time?", TIME_PARTS, (h, mi, s, fraction) =>
    bool(typeof checkTime<Time>({ hms: [h, mi, s], fraction }) !== "string"),
  );
  m.pure("day_of_week", DATE_PARTS, (...ymd) => dayOfWeek(ymd, 0));
  m.pure("day_of_week", [...DATE_PARTS, weekStart], (y, mo, d, start) => [dayOfWeek([y, mo, d], start), 1, 7]);
  m.pure("day_of_year", DATE_PARTS, (...ymd) => dayOfYear(ymd));
  m.pure("day_of_era", DATE_PARTS, (...ymd) => dayOfEra(ymd));
  m.pure("quarter_of_year", DATE_PARTS, (_year, inYear) => Math.ceil(inYear / 3));
  m.pure("year_of_era", [t.int], yearOfEra);
  m.pure("year_of_era", DATE_PARTS, yearOfEra);
  m.pure("date_to_iso_days", DATE_PARTS, (...ymd) => toDays(ymd));
  m.pure("date_from_iso_days", [t.int], fromDays);
  m.pure("day_rollover_relative_to_midnight_utc", [], () => [0, 1]);
}

export const calendarModules: readonly LibraryModule[] = [
  elixirModule("Calendar", (m) => {
    m.blocking("strftime", [t.refusing("function_clause", t.map), t.binary, t.options], strftime);
    m.pure("truncate", [fractionParam, precisionParam], truncateFraction);
    m.pure("compatible_calendars?", [calendarParam, calendarParam], () => TRUE);
    m.pure("get_time_zone_database", [], () => UTC_ONLY);
    m.pure("put_time_zone_database", [databaseParam], () => OK);
  }),
  elixirModule("Calendar.ISO", text, facts),
];
