/** `Calendar.strftime/3`. */
import { badkey, functionClause } from "../../../../runtime/errors.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call, type Blocking } from "../../../../runtime/stack.ts";
import { atom, Fun, keywordGet, type Binary, type List, type Term, type TermMap } from "../../../../runtime/terms.ts";
import { exception } from "../../../struct.ts";
import { chardataToBinary } from "../chars.ts";
import { downcase, upcase } from "../string/casing.ts";
import { graphemeCount } from "../string/graphemes.ts";
import { WEEKDAYS } from "./date.ts";
import { dayOfYear, toDays, UNIX_EPOCH, weekday, type Ymd } from "./gregorian.ts";
import { fractionDigits, offsetText } from "./iso8601.ts";
import { fractionParam, gregorianSeconds } from "./structs.ts";

const MONTHS = "January February March April May June July August September October November December".split(" ");
const DAYS = WEEKDAYS.map((name) => name[0]!.toUpperCase() + name.slice(1));

/** The value being formatted. A field that it lacks is a `KeyError`. */
class Fields {
  constructor(readonly value: TermMap) {}

  term(name: string): Term {
    const found = this.value.field(name);
    if (found === undefined) throw badkey(atom(name), this.value);
    return found;
  }

  get(name: string): number {
    const found = this.term(name);
    if (typeof found !== "number") throw functionClause();
    return found;
  }

  get ymd(): Ymd {
    return [this.get("year"), this.get("month"), this.get("day")];
  }

  get weekday(): number {
    return weekday(toDays(this.ymd));
  }

  get offset(): number | undefined {
    return this.value.field("utc_offset") === undefined ? undefined : this.get("utc_offset") + this.get("std_offset");
  }

  get unixTime(): number {
    const hms = [this.get("hour"), this.get("minute"), this.get("second")] as const;
    return gregorianSeconds({ ymd: this.ymd, hms }) - UNIX_EPOCH - (this.offset ?? 0);
  }
}

/** Directives that print a field, each with its usual width. */
const PLAIN: Readonly<Record<string, readonly [width: number, read: (fields: Fields) => number | Binary]>> = {
  "%": [0, () => "%"],
  d: [2, (f) => f.get("day")],
  H: [2, (f) => f.get("hour")],
  I: [2, (f) => ((f.get("hour") + 11) % 12) + 1],
  j: [3, (f) => dayOfYear(f.ymd)],
  m: [2, (f) => f.get("month")],
  M: [2, (f) => f.get("minute")],
  q: [0, (f) => Math.ceil(f.get("month") / 3)],
  s: [0, (f) => f.unixTime],
  S: [2, (f) => f.get("second")],
  u: [0, (f) => f.weekday],
  y: [2, (f) => f.get("year") % 100],
  Y: [4, (f) => f.get("year")],
  z: [0, (f) => (f.offset === undefined ? "" : offsetText(f.offset, "basic"))],
  Z: [0, (f) => chardataToBinary(f.value.field("zone_abbr") ?? "")],
};

/** Directives that print a name, each with the option that replaces it, what that is asked, and the English name. */
const NAMED: Readonly<Record<string, (fields: Fields) => readonly [option: string, key: Term, name: Binary]>> = {
  a: (f) => ["abbreviated_day_of_week_names", f.weekday, DAYS[f.weekday - 1]!.slice(0, 3)],
  A: (f) => ["day_of_week_names", f.weekday, DAYS[f.weekday - 1]!],
  b: (f) => ["abbreviated_month_names", f.get("month"), (MONTHS[f.get("month") - 1] ?? "").slice(0, 3)],
  B: (f) => ["month_names", f.get("month"), MONTHS[f.get("month") - 1] ?? ""],
  p: (f) => (f.get("hour") < 12 ? ["am_pm_names", atom("am"), "am"] : ["am_pm_names", atom("pm"), "pm"]),
};

const PREFERRED: Readonly<Record<string, readonly [option: string, format: Binary]>> = {
  c: ["preferred_datetime", "%Y-%m-%d %H:%M:%S"],
  x: ["preferred_date", "%Y-%m-%d"],
  X: ["preferred_time", "%H:%M:%S"],
};

function* directive(
  p: Process,
  letter: string,
  fields: Fields,
  options: List,
  within: readonly string[],
): Blocking<Binary> {
  const plain = PLAIN[letter];
  if (plain !== undefined) return String(plain[1](fields));
  const named = NAMED[letter === "P" ? "p" : letter]?.(fields);
  if (named !== undefined) {
    const [option, key, english] = named;
    const fun = keywordGet(options, option);
    const args = fun instanceof Fun && fun.arity === 2 ? [key, fields.value] : [key];
    const name = fun === undefined ? english : chardataToBinary(call(p, fun, args) ?? (yield));
    return letter === "p" ? upcase(name) : letter === "P" ? downcase(name) : name;
  }
  const [option, usual] = PREFERRED[letter] ?? [];
  if (option === undefined) throw exception("ArgumentError", { message: `invalid strftime format: %${letter}` });
  if (within.includes(option)) {
    throw exception("ArgumentError", { message: `tried to format ${option} within another ${option} format` });
  }
  return yield* strftime(p, fields.value, chardataToBinary(keywordGet(options, option) ?? usual!), options, [
    ...within,
    option,
  ]);
}

export function* strftime(
  p: Process,
  value: TermMap,
  format: Binary,
  options: List,
  within: readonly string[] = [],
): Blocking<Binary> {
  const fields = new Fields(value);
  let result = "";
  for (const [text, flag, width, letter] of format.matchAll(/[^%]+|%([-_0]?)(\d*)([^][\x80-\xbf]*|)/g)) {
    if (letter === undefined) {
      result += text;
    } else if (letter === "f") {
      const [microsecond, precision] = fractionParam.read(fields.term("microsecond")) ?? [0, 0];
      result += fractionDigits([microsecond, Math.max(precision, 1)]);
    } else {
      const shown = yield* directive(p, letter, fields, options, within);
      const pad = flag === "-" ? "" : flag === "_" || (flag === "" && /[aAbBpPZ]/.test(letter)) ? " " : "0";
      result += pad.repeat(Math.max((Number(width) || (PLAIN[letter]?.[0] ?? 0)) - graphemeCount(shown), 0)) + shown;
    }
  }
  return result;
}
