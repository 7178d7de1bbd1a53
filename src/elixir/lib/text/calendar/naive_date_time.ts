/** `NaiveDateTime`. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Binary, Term } from "../../../../runtime/terms.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { add, difference, now, toMicroseconds, unitParam } from "./arithmetic.ts";
import {
  built,
  clock,
  comparisons,
  conversions,
  enforcedStruct,
  fallible,
  ISO_TEXT,
  textProtocols,
  truncation,
} from "./declare.ts";
import { durationParam, shift } from "./duration.ts";
import { checkNaive, formatParam, naiveText, parseNaive } from "./iso8601.ts";
import {
  dateParam,
  erlPair,
  fromGregorianSeconds,
  gregorianSeconds,
  isoCalendar,
  makeDate,
  makeNaive,
  makeTime,
  NAIVE,
  naiveParam,
  optionalFraction,
  timeParam,
  type Naive,
} from "./structs.ts";

export const inspectNaive = (naive: Naive): Binary => `~N[${naiveText(naive)}]`;

function endOfDay({ ymd, fraction: [, precision] }: Naive): Term {
  return makeNaive({ ymd, hms: [23, 59, 59], fraction: [1e6 - 10 ** (6 - precision), precision] });
}

function building(m: ModuleBuilder): void {
  const rest = [optionalFraction, isoCalendar] as const;
  const failed = (): Binary => "build naive datetime";
  fallible(m, "new", [dateParam, timeParam], failed, (_p, ymd, time) => makeNaive({ ymd, ...time }));
  fallible(
    m,
    "new",
    [t.int, t.int, t.int, t.int, t.int, t.int, ...rest],
    failed,
    (_p, year, month, day, hour, minute, second, fraction) =>
      built(checkNaive<Naive>({ ymd: [year, month, day], hms: [hour, minute, second], fraction }), makeNaive),
  );
  fallible(
    m,
    "from_iso8601",
    ISO_TEXT,
    (text) => `parse ${inspectPlain(text)} as naive datetime`,
    (_p, text) => built(parseNaive(text), makeNaive),
  );
  fallible(
    m,
    "from_erl",
    [erlPair, ...rest],
    (pair) => `convert ${inspectPlain(pair)} to naive datetime`,
    (_p, [ymd, hms], fraction) => built(checkNaive({ ymd, hms, fraction }), makeNaive),
  );
  m.pure("from_gregorian_seconds", [t.int, ...rest], (seconds, fraction) =>
    makeNaive(fromGregorianSeconds(seconds, fraction)),
  );
  m.def("local_now", [isoCalendar], (p) => makeNaive(now(p, 1n)));
}

export const naiveModules: readonly LibraryModule[] = [
  elixirModule("NaiveDateTime", enforcedStruct(NAIVE), building, (m) => {
    m.pure("to_date", [naiveParam], ({ ymd }) => makeDate(ymd));
    m.pure("to_time", [naiveParam], makeTime);
    m.pure("to_erl", [naiveParam], ({ ymd, hms }) => [ymd, hms]);
    m.pure("to_gregorian_seconds", [naiveParam], (naive) => [gregorianSeconds(naive), naive.fraction[0]]);
    m.pure("to_string", [naiveParam], naiveText);
    m.pure("to_iso8601", [naiveParam, formatParam], (naive, format) => naiveText(naive, format, "T"));
    m.pure("add", [naiveParam, t.integer, unitParam], (naive, amount, unit) => makeNaive(add(naive, amount, unit)));
    m.pure("diff", [naiveParam, naiveParam, unitParam], (a, b, unit) =>
      difference(toMicroseconds(a), toMicroseconds(b), unit),
    );
    m.pure("shift", [naiveParam, durationParam()], (naive, by) => makeNaive(shift(naive, by)));
    m.pure("beginning_of_day", [naiveParam], ({ ymd, fraction }) =>
      makeNaive({ ymd, hms: [0, 0, 0], fraction: [0, fraction[1]] }),
    );
    m.pure("end_of_day", [naiveParam], endOfDay);
    comparisons(m, naiveParam, toMicroseconds);
    conversions(m, naiveParam, makeNaive);
    clock(m, makeNaive);
    truncation(m, naiveParam, makeNaive);
  }),
  ...textProtocols(NAIVE, naiveParam, naiveText, inspectNaive),
];
