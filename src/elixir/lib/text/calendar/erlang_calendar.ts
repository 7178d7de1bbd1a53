/** `:calendar`. Local time is UTC. */
import { badarg, error } from "../../../../runtime/errors.ts";
import { erlangModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  atom,
  bool,
  fromBigInt,
  keywordGet,
  list,
  type Integer,
  type List,
  type Term,
} from "../../../../runtime/terms.ts";
import { byteList, chardataToBinary } from "../chars.ts";
import { charlistText } from "../erlang/conversions.ts";
import { convertUnit, timeUnit, universalTime } from "../erlang/time.ts";
import { fromUnix, MICROSECONDS, toMicroseconds } from "./arithmetic.ts";
import {
  dayOfYear,
  daysInMonth,
  erlDateTime,
  fromDays,
  fromSeconds,
  isLeapYear,
  isValidDate,
  SECONDS_PER_DAY,
  toDays,
  toSeconds,
  UNIX_EPOCH,
  weekday,
  type Ymd,
} from "./gregorian.ts";
import { naiveText, offsetText, parseNaive, readOffset } from "./iso8601.ts";
import { erlPair, erlTriple, gregorianSeconds, WHOLE } from "./structs.ts";

function checkedDays(ymd: Ymd): number {
  if (ymd[0] < 0 || ymd[1] < 1 || ymd[1] > 12) throw error(atom("function_clause"));
  if (!isValidDate(ymd)) throw error(atom("if_clause"));
  return toDays(ymd);
}

/** A week belongs to the year that its Thursday is in. */
function isoWeek(ymd: Ymd): Term {
  const days = checkedDays(ymd);
  const thursday = fromDays(days + 4 - weekday(days));
  return [thursday[0], Math.ceil(dayOfYear(thursday) / 7)];
}

const daysAndTime = (seconds: number): Term => [Math.floor(seconds / SECONDS_PER_DAY) + 0, fromSeconds(seconds)];

function unitOption(options: List): bigint {
  const parts = timeUnit.read(keywordGet(options, "unit") ?? atom("second"));
  if (parts === undefined) throw badarg(2, timeUnit.problem);
  return parts;
}

function toRfc3339(time: Integer, options: List): Term {
  const parts = unitOption(options);
  const given = keywordGet(options, "offset") ?? 0;
  const text =
    typeof given === "number"
      ? offsetText(Number(convertUnit(BigInt(given), parts, 1n)))
      : charlistText(given) || "+00:00";
  const offset = readOffset(text.toUpperCase());
  if (offset === undefined) throw badarg(2, "invalid offset");
  const seconds = convertUnit(BigInt(time), parts, 1n);
  const fraction = parts === 1n ? "" : `.${String(BigInt(time) - seconds * parts + parts).slice(1)}`;
  const designator = chardataToBinary(list([keywordGet(options, "time_designator") ?? "T"]));
  return byteList(
    naiveText({ ...fromUnix(seconds + BigInt(offset), 1n), fraction: WHOLE }, "extended", designator) + fraction + text,
  );
}

function fromRfc3339(text: Term, options: List): Term {
  const parsed = parseNaive(chardataToBinary(text).toUpperCase());
  if (typeof parsed === "string" || parsed.offset === undefined)
    throw badarg(1, "not a date and time in RFC 3339 form");
  return fromBigInt(convertUnit(toMicroseconds(parsed, parsed.offset + UNIX_EPOCH), MICROSECONDS, unitOption(options)));
}

function clock(m: ModuleBuilder): void {
  for (const zone of ["local", "universal"]) {
    m.def(`${zone}_time`, [], universalTime);
    m.pure(`system_time_to_${zone}_time`, [t.integer, timeUnit], (time, parts) =>
      erlDateTime(UNIX_EPOCH + Number(convertUnit(BigInt(time), parts, 1n))),
    );
  }
  for (const name of ["now_to_datetime", "now_to_local_time", "now_to_universal_time"]) {
    m.pure(name, [erlTriple], ([mega, seconds]) => erlDateTime(UNIX_EPOCH + mega * 1e6 + seconds));
  }
  m.pure("local_time_to_universal_time", [erlPair], (pair) => pair);
  m.pure("local_time_to_universal_time_dst", [erlPair], (pair) => list([pair]));
  m.pure("universal_time_to_local_time", [erlPair], (pair) => pair);
  m.pure("system_time_to_rfc3339", [t.integer, t.options], toRfc3339);
  m.pure("rfc3339_to_system_time", [t.any, t.options], fromRfc3339);
  m.def("iso_week_number", [], (p) => isoWeek(universalTime(p)[0] as Ymd));
}

export const erlangCalendar = erlangModule("calendar", clock, (m) => {
  const ofDate: Readonly<Record<string, (ymd: Ymd) => Term>> = {
    date_to_gregorian_days: checkedDays,
    day_of_the_week: (ymd) => weekday(checkedDays(ymd)),
    valid_date: (ymd) => bool(ymd[0] >= 0 && isValidDate(ymd)),
  };
  for (const [name, answer] of Object.entries(ofDate)) {
    m.pure(name, [erlTriple], answer);
    m.pure(name, [t.int, t.int, t.int], (...ymd) => answer(ymd));
  }
  m.pure("iso_week_number", [erlTriple], isoWeek);
  m.pure("is_leap_year", [t.nonNegative], (year) => bool(isLeapYear(year)));
  m.pure(
    "last_day_of_the_month",
    [t.nonNegative, t.int],
    (year, month) => (checkedDays([year, month, 1]), daysInMonth(year, month)),
  );
  m.pure("gregorian_days_to_date", [t.nonNegative], fromDays);
  m.pure("gregorian_seconds_to_datetime", [t.nonNegative], erlDateTime);
  m.pure(
    "datetime_to_gregorian_seconds",
    [erlPair],
    ([ymd, hms]) => checkedDays(ymd) * SECONDS_PER_DAY + toSeconds(hms),
  );
  m.pure("time_to_seconds", [erlTriple], toSeconds);
  const secondOfDay = t.param("out of range", (term) =>
    typeof term === "number" && term >= 0 && term < SECONDS_PER_DAY ? term : undefined,
  );
  m.pure("seconds_to_time", [secondOfDay], fromSeconds);
  m.pure("seconds_to_daystime", [t.int], daysAndTime);
  m.pure("time_difference", [erlPair, erlPair], ([ymd, hms], [toYmd, toHms]) =>
    daysAndTime(gregorianSeconds({ ymd: toYmd, hms: toHms }) - gregorianSeconds({ ymd, hms })),
  );
});
