/** `DateTime`, with the time zone database that Elixir comes with, which knows UTC alone. */
import { notAvailable } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  alias,
  atom,
  fromBigInt,
  NIL,
  OK,
  type Binary,
  type Integer,
  type Term,
  type TermMap,
} from "../../../../runtime/terms.ts";
import { exception } from "../../../struct.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { convertUnit } from "../erlang/time.ts";
import { systemUnit } from "../system.ts";
import { add, difference, fromUnix, MICROSECONDS, now, toMicroseconds, unitParam } from "./arithmetic.ts";
import { inspectDate } from "./date.ts";
import {
  clock,
  comparisons,
  conversions,
  enforcedStruct,
  fallible,
  outcome,
  textProtocols,
  truncation,
} from "./declare.ts";
import { durationParam, shift } from "./duration.ts";
import { toDays, SECONDS_PER_DAY, UNIX_EPOCH } from "./gregorian.ts";
import {
  formatParam,
  isUtc,
  naiveText,
  offsetText,
  parseNaive,
  zonedText,
  type Format,
  type Refusal,
} from "./iso8601.ts";
import { inspectNaive } from "./naive_date_time.ts";
import {
  calendarParam,
  DATE_TIME,
  dateParam,
  fromGregorianSeconds,
  gregorianSeconds,
  ISO,
  isoCalendar,
  makeDate,
  makeDateTime,
  makeNaive,
  makeTime,
  naiveParam,
  optionalFraction,
  timeParam,
  totalOffset,
  UTC,
  zonedParam,
  type Naive,
  type Zoned,
} from "./structs.ts";
import { inspectTime } from "./time.ts";

export const UTC_ONLY = alias("Calendar.UTCOnlyTimeZoneDatabase");

export const databaseParam = t.param("not a time zone database", (term) => {
  if (term !== UTC_ONLY) throw notAvailable("a time zone database other than Calendar.UTCOnlyTimeZoneDatabase");
  return term;
});

const database = t.optional(databaseParam, UTC_ONLY);
const unixUnit = t.optional(systemUnit, atom("second"));

const makeZoned = (zoned: Zoned): TermMap => makeDateTime(zoned, zoned.zone);
const instant = (zoned: Zoned): bigint => toMicroseconds(zoned, totalOffset(zoned.zone));
const moved = (naive: Naive, seconds: number): Naive =>
  fromGregorianSeconds(gregorianSeconds(naive) + seconds, naive.fraction);
const inspectZoned = (zoned: Zoned): Binary =>
  isUtc(zoned.zone) ? `~U[${zonedText(zoned)}]` : `#DateTime<${zonedText(zoned)}>`;

function inZone(naive: Naive, zone: Term): TermMap | Refusal {
  return zone === UTC.name ? makeDateTime(naive) : "utc_only_time_zone_database";
}

/** The same instant in UTC, and the offset that the text had. */
export function parseUtc(text: Binary, format: Format): { naive: Naive; offset: number } | Refusal {
  const parsed = parseNaive(text, format);
  if (typeof parsed === "string") return parsed;
  return parsed.offset === undefined
    ? "missing_offset"
    : { naive: moved(parsed, -parsed.offset), offset: parsed.offset };
}

function fromIso8601(text: Binary, format: Format): Term {
  const parsed = parseUtc(text, format);
  return typeof parsed === "string" ? outcome(parsed) : [OK, makeDateTime(parsed.naive), parsed.offset];
}

function toIso8601(zoned: Zoned, format: Format, offset: Term): Binary {
  const own = totalOffset(zoned.zone);
  const wanted = typeof offset === "number" ? offset : own;
  const suffix = wanted === 0 && zoned.zone.name === UTC.name ? "Z" : offsetText(wanted, format);
  return naiveText(moved(zoned, wanted - own), format, "T") + suffix;
}

function atUnixTime(time: Integer, parts: bigint): TermMap | Refusal {
  const days = (Number(convertUnit(BigInt(time), parts, 1n)) + UNIX_EPOCH) / SECONDS_PER_DAY;
  const inRange = days >= toDays([-9999, 1, 1]) && days < toDays([10_000, 1, 1]);
  return inRange ? makeDateTime(fromUnix(BigInt(time), parts)) : "invalid_unix_time";
}

/** Arithmetic must look up the zone's rules at the new instant, and there are rules for UTC only. */
function changed(zoned: Zoned, action: Binary, result: Naive): Term {
  if (zoned.zone.name === UTC.name) return makeDateTime(result);
  const where = `${inspectZoned(zoned)} (with time zone database ${inspectPlain(UTC_ONLY)})`;
  throw exception("ArgumentError", { message: `cannot ${action} ${where}, reason: :utc_only_time_zone_database` });
}

function building(m: ModuleBuilder): void {
  fallible(
    m,
    "now",
    [t.any, database],
    (zone) => `get current datetime in ${inspectPlain(zone)} time zone`,
    (p, zone) => inZone(now(p), zone),
  );
  fallible(
    m,
    "new",
    [dateParam, timeParam, t.optional(t.any, UTC.name), database],
    (ymd, time) => `build datetime with ${inspectDate(ymd)} and ${inspectTime(time)}`,
    (_p, ymd, time, zone) => inZone({ ymd, ...time }, zone),
  );
  fallible(
    m,
    "from_naive",
    [naiveParam, t.any, database],
    (naive) => `convert ${inspectNaive(naive)} to datetime`,
    (_p, naive, zone) => inZone(naive, zone),
  );
  fallible(
    m,
    "shift_zone",
    [zonedParam, t.any, database],
    (zoned, zone) => `shift ${inspectZoned(zoned)} to ${inspectPlain(zone)} time zone`,
    (_p, zoned, zone) =>
      zone === zoned.zone.name ? makeZoned(zoned) : inZone(moved(zoned, -totalOffset(zoned.zone)), zone),
  );
  m.pure("from_unix", [t.integer, unixUnit, isoCalendar], (time, parts) => outcome(atUnixTime(time, parts)));
  m.pure("from_unix!", [t.integer, unixUnit, isoCalendar], (time, parts) => {
    const result = atUnixTime(time, parts);
    if (typeof result === "string") throw exception("ArgumentError", { message: `invalid Unix time ${time}` });
    return result;
  });
  const formatOrCalendar = t.param(
    "not a format",
    (term) => formatParam.read(term) ?? (calendarParam.read(term) && "extended"),
  );
  m.pure("from_iso8601", [t.binary, t.optional(formatOrCalendar, ISO)], fromIso8601);
  m.pure("from_iso8601", [t.binary, calendarParam, t.oneOf("extended", "basic")], (text, _, format) =>
    fromIso8601(text, format),
  );
  m.pure("from_gregorian_seconds", [t.int, optionalFraction, isoCalendar], (seconds, fraction) =>
    makeDateTime(fromGregorianSeconds(seconds, fraction)),
  );
}

export const dateTimeModules: readonly LibraryModule[] = [
  elixirModule("DateTime", enforcedStruct(DATE_TIME), building, (m) => {
    m.pure("to_date", [zonedParam], ({ ymd }) => makeDate(ymd));
    m.pure("to_time", [zonedParam], makeTime);
    m.pure("to_naive", [zonedParam], makeNaive);
    m.pure("to_string", [zonedParam], zonedText);
    m.pure("to_iso8601", [zonedParam, formatParam, t.optional(t.any, NIL)], toIso8601);
    m.pure("to_unix", [zonedParam, unixUnit], (zoned, parts) =>
      fromBigInt(convertUnit(instant(zoned) - BigInt(UNIX_EPOCH) * MICROSECONDS, MICROSECONDS, parts)),
    );
    m.pure("to_gregorian_seconds", [zonedParam], (zoned) => [
      gregorianSeconds(zoned) - totalOffset(zoned.zone),
      zoned.fraction[0],
    ]);
    m.pure("add", [zonedParam, t.integer, t.optional(t.any, atom("second")), database], (zoned, amount, unit) =>
      changed(
        zoned,
        `add ${amount} ${t.atom.read(unit)?.name ?? Number(unit)} to`,
        add(zoned, amount, unitParam.read(unit)!),
      ),
    );
    m.pure("shift", [zonedParam, durationParam(), database], (zoned, by) => changed(zoned, "shift", shift(zoned, by)));
    m.pure("diff", [zonedParam, zonedParam, unitParam], (a, b, unit) => difference(instant(a), instant(b), unit));
    comparisons(m, zonedParam, instant);
    conversions(m, zonedParam, makeZoned);
    clock(m, makeDateTime);
    truncation(m, zonedParam, makeZoned);
  }),
  ...textProtocols(DATE_TIME, zonedParam, zonedText, inspectZoned),
];
