/** The calendar structs, and the typed values that the functions work on. Any map with the right fields is accepted. */
import { notAvailable } from "../../../../runtime/errors.ts";
import * as t from "../../../../runtime/params.ts";
import { alias, Atom, isTuple, NIL, TermMap, type Binary, type Term } from "../../../../runtime/terms.ts";
import { StructType } from "../../../struct.ts";
import { erlDateTime, SECONDS_PER_DAY, toDays, toSeconds, type Hms, type Ymd } from "./gregorian.ts";

export const ISO = alias("Calendar.ISO");

/** Microseconds, and how many of their digits are significant. */
export type Fraction = readonly [microsecond: number, precision: number];

export interface Time {
  readonly hms: Hms;
  readonly fraction: Fraction;
}

export interface Naive extends Time {
  readonly ymd: Ymd;
}

export interface Zone {
  readonly name: Binary;
  readonly abbreviation: Binary;
  readonly utcOffset: number;
  readonly stdOffset: number;
}

export interface Zoned extends Naive {
  readonly zone: Zone;
}

export const UTC: Zone = { name: "Etc/UTC", abbreviation: "UTC", utcOffset: 0, stdOffset: 0 };
export const WHOLE: Fraction = [0, 0];

const DATE_FIELDS = { year: NIL, month: NIL, day: NIL };
const TIME_FIELDS = { hour: NIL, minute: NIL, second: NIL };
const ZONE_FIELDS = { time_zone: NIL, zone_abbr: NIL, utc_offset: NIL, std_offset: NIL };

export const DATE = new StructType("Date", { ...DATE_FIELDS, calendar: ISO });
export const TIME = new StructType("Time", { ...TIME_FIELDS, microsecond: WHOLE, calendar: ISO });
export const NAIVE = new StructType("NaiveDateTime", {
  ...DATE_FIELDS,
  ...TIME_FIELDS,
  microsecond: WHOLE,
  calendar: ISO,
});
export const DATE_TIME = new StructType("DateTime", {
  ...DATE_FIELDS,
  ...TIME_FIELDS,
  ...ZONE_FIELDS,
  microsecond: WHOLE,
  calendar: ISO,
});

const dateFields = ([year, month, day]: Ymd): Record<keyof typeof DATE_FIELDS, Term> => ({ year, month, day });

function timeFields({
  hms: [hour, minute, second],
  fraction,
}: Time): Record<keyof typeof TIME_FIELDS | "microsecond", Term> {
  return { hour, minute, second, microsecond: fraction };
}

export const makeDate = (ymd: Ymd): TermMap => DATE.make(dateFields(ymd));
export const makeTime = (time: Time): TermMap => TIME.make(timeFields(time));
export const makeNaive = (naive: Naive): TermMap => NAIVE.make({ ...dateFields(naive.ymd), ...timeFields(naive) });

export function makeDateTime(naive: Naive, zone = UTC): TermMap {
  const { name: time_zone, abbreviation: zone_abbr, utcOffset: utc_offset, stdOffset: std_offset } = zone;
  return DATE_TIME.make({
    ...dateFields(naive.ymd),
    ...timeFields(naive),
    time_zone,
    zone_abbr,
    utc_offset,
    std_offset,
  });
}

export const calendarParam = t.param("not a calendar", (term) => {
  if (term instanceof Atom && term !== ISO) throw notAvailable("a calendar other than Calendar.ISO");
  return term === ISO ? ISO : undefined;
});

/** A trailing `calendar \\ Calendar.ISO`. */
export const isoCalendar = t.optional(calendarParam, ISO);

export function triple(parts: readonly (Term | undefined)[]): Ymd | undefined {
  return parts.length === 3 && parts.every((part) => typeof part === "number") ? (parts as unknown as Ymd) : undefined;
}

function fields(term: Term, names: readonly string[]): Ymd | undefined {
  const isCalendarValue = term instanceof TermMap && calendarParam.read(term.field("calendar") ?? 0);
  return isCalendarValue ? triple(names.map((name) => term.field(name))) : undefined;
}

export const erlTriple = t.param("not a tuple of three integers", (term) => (isTuple(term) ? triple(term) : undefined));

export const erlPair = t.param("not a date and time", (term): readonly [Ymd, Hms] | undefined => {
  const [ymd, hms] = isTuple(term, 2) ? term.map(erlTriple.read) : [];
  return ymd && hms && [ymd, hms];
});

/** A bare integer has all six digits. */
export const fractionParam = t.param("not microseconds", (term): Fraction | undefined => {
  if (typeof term === "number") return [term, 6];
  return isTuple(term, 2) && typeof term[0] === "number" && typeof term[1] === "number"
    ? [term[0], term[1]]
    : undefined;
});

export const optionalFraction = t.optional(fractionParam, WHOLE);

export const dateParam = t.param("not a date", (term) => fields(term, ["year", "month", "day"]));

export const timeParam = t.param("not a time", (term): Time | undefined => {
  const hms = fields(term, ["hour", "minute", "second"]);
  const fraction = hms && fractionParam.read((term as TermMap).field("microsecond") ?? NIL);
  return fraction && { hms, fraction };
});

export const naiveParam = t.param("not a naive datetime", (term): Naive | undefined => {
  const [ymd, time] = [dateParam.read(term), timeParam.read(term)];
  return ymd && time && { ymd, ...time };
});

export const zonedParam = t.param("not a datetime", (term): Zoned | undefined => {
  const naive = naiveParam.read(term);
  if (naive === undefined) return undefined;
  const [name, abbreviation, utcOffset, stdOffset] = Object.keys(ZONE_FIELDS).map((key) =>
    (term as TermMap).field(key),
  );
  const valid =
    typeof name === "string" &&
    typeof abbreviation === "string" &&
    typeof utcOffset === "number" &&
    typeof stdOffset === "number";
  return valid ? { ...naive, zone: { name, abbreviation, utcOffset, stdOffset } } : undefined;
});

export const totalOffset = (zone: Zone): number => zone.utcOffset + zone.stdOffset;

/** Seconds since year 0 on the value's own wall clock. */
export function gregorianSeconds({ ymd, hms }: Pick<Naive, "ymd" | "hms">): number {
  return toDays(ymd) * SECONDS_PER_DAY + toSeconds(hms);
}

export function fromGregorianSeconds(seconds: number, fraction: Fraction): Naive {
  const [ymd, hms] = erlDateTime(seconds);
  return { ymd, hms, fraction };
}
