/** Dates and times to and from ISO 8601 text. */
import * as t from "../../../../runtime/params.ts";
import { atom, type Binary } from "../../../../runtime/terms.ts";
import { isValidDate, isValidTime, type Hms, type Ymd } from "./gregorian.ts";
import { totalOffset, UTC, type Fraction, type Naive, type Time, type Zone, type Zoned } from "./structs.ts";

export type Format = "extended" | "basic";

export const formatParam = t.optional(t.oneOf("extended", "basic"), atom("extended"));

const padded = (value: number, width: number): string =>
  (value < 0 ? "-" : "") + String(Math.abs(value)).padStart(width, "0");

export function dateText([year, month, day]: Ymd, format: Format = "extended"): Binary {
  return [padded(year, 4), padded(month, 2), padded(day, 2)].join(format === "basic" ? "" : "-");
}

export function fractionDigits([microsecond, precision]: Fraction): Binary {
  return padded(microsecond, 6).slice(0, precision);
}

export function timeText({ hms, fraction }: Time, format: Format = "extended"): Binary {
  const whole = hms.map((part) => padded(part, 2)).join(format === "basic" ? "" : ":");
  return fraction[1] === 0 ? whole : `${whole}.${fractionDigits(fraction)}`;
}

export function naiveText(naive: Naive, format: Format = "extended", separator = " "): Binary {
  return dateText(naive.ymd, format) + separator + timeText(naive, format);
}

export function offsetText(seconds: number, format: Format = "extended"): Binary {
  const minutes = Math.floor(Math.abs(seconds) / 60);
  const parts = [padded(Math.floor(minutes / 60), 2), padded(minutes % 60, 2)];
  return (seconds < 0 ? "-" : "+") + parts.join(format === "basic" ? "" : ":");
}

export const isUtc = (zone: Zone): boolean => zone.name === UTC.name && totalOffset(zone) === 0;

export function zonedText(zoned: Zoned, format: Format = "extended"): Binary {
  const { zone } = zoned;
  const suffix = isUtc(zone) ? "Z" : `${offsetText(totalOffset(zone), format)} ${zone.abbreviation} ${zone.name}`;
  return naiveText(zoned, format) + suffix;
}

/** Why a date or time was refused: the reason in `{:error, reason}`. */
export type Refusal =
  | "invalid_format"
  | "invalid_date"
  | "invalid_time"
  | "missing_offset"
  | "invalid_unix_time"
  | "utc_only_time_zone_database";

export function checkDate(ymd: Ymd): Ymd | Refusal {
  return isValidDate(ymd) ? ymd : "invalid_date";
}

export function checkTime<T extends Time>(time: T): T | Refusal {
  const [microsecond, precision] = time.fraction;
  const valid = isValidTime(time.hms) && microsecond >= 0 && microsecond < 1e6 && precision >= 0 && precision <= 6;
  return valid ? time : "invalid_time";
}

export function checkNaive<T extends Naive>(naive: T): T | Refusal {
  return isValidDate(naive.ymd) ? checkTime(naive) : "invalid_date";
}

const DATES = { extended: /^([+-]?\d{4})-(\d\d)-(\d\d)/, basic: /^([+-]?\d{4})(\d\d)(\d\d)/ };
const TIMES = { extended: /^(\d\d):(\d\d):(\d\d)(?:[.,](\d+))?/, basic: /^(\d\d)(\d\d)(\d\d)(?:[.,](\d+))?/ };
const OFFSET = /^(?:Z|(?!-00:00)([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)$/;

const numbers = (found: RegExpExecArray): Hms => [Number(found[1]) + 0, Number(found[2]), Number(found[3])];

/** The digits after a decimal point. Those beyond the sixth are dropped. */
export function readFraction(digits = ""): Fraction {
  return [Number(digits.padEnd(6, "0").slice(0, 6)), Math.min(digits.length, 6)];
}

/** An offset from UTC in seconds. */
export function readOffset(text: Binary): number | undefined {
  const [all, sign, hours = 0, minutes = 0] = OFFSET.exec(text) ?? [];
  return all === undefined ? undefined : (sign === "-" ? -60 : 60) * (Number(hours) * 60 + Number(minutes)) + 0;
}

type WithOffset<T> = T & { readonly offset: number | undefined };

function readTime(text: Binary, format: Format): WithOffset<Time> | undefined {
  const found = TIMES[format].exec(text);
  if (found === null) return undefined;
  const rest = text.slice(found[0].length);
  const offset = readOffset(rest);
  return rest !== "" && offset === undefined
    ? undefined
    : { hms: numbers(found), fraction: readFraction(found[4]), offset };
}

export function parseDate(text: Binary, format: Format = "extended"): Ymd | Refusal {
  const found = DATES[format].exec(text);
  return found?.[0] === text ? checkDate(numbers(found)) : "invalid_format";
}

export function parseTime(text: Binary, format: Format = "extended"): Time | Refusal {
  const time = readTime(text.replace(/^T/, ""), format);
  return time === undefined ? "invalid_format" : checkTime(time);
}

export function parseNaive(text: Binary, format: Format = "extended"): WithOffset<Naive> | Refusal {
  const date = DATES[format].exec(text);
  const rest = text.slice(date?.[0].length);
  const time = /^[T ]/.test(rest) ? readTime(rest.slice(1), format) : undefined;
  return date === null || time === undefined ? "invalid_format" : checkNaive({ ymd: numbers(date), ...time });
}
