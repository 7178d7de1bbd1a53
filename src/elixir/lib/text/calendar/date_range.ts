/** `Date.Range`: a range of day numbers, shown as dates. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { NIL, type Term, type TermMap } from "../../../../runtime/terms.ts";
import { INSPECT } from "../../../protocol.ts";
import { exception, StructType } from "../../../struct.ts";
import { enumerableImpl } from "../../collections/enumerable.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { inspectDate } from "./date.ts";
import { fromDays, toDays, type Ymd } from "./gregorian.ts";
import { DATE, dateParam, makeDate } from "./structs.ts";

const DATE_RANGE = new StructType("Date.Range", {
  first: NIL,
  last: NIL,
  first_in_iso_days: NIL,
  last_in_iso_days: NIL,
  step: NIL,
});

interface Days {
  readonly first: number;
  readonly last: number;
  readonly step: number;
}

const daysParam = t.param("not a date range", (term): Days | undefined => {
  if (!DATE_RANGE.is(term)) return undefined;
  const field = (name: "first_in_iso_days" | "last_in_iso_days" | "step"): number => Number(DATE_RANGE.get(term, name));
  return { first: field("first_in_iso_days"), last: field("last_in_iso_days"), step: field("step") };
});

const count = ({ first, last, step }: Days): number => Math.max(Math.floor((last - first) / step) + 1, 0);

const dateAt = ({ first, step }: Days, index: number): Term => makeDate(fromDays(first + index * step));

function range(first: Ymd, last: Ymd, step: Term = toDays(first) <= toDays(last) ? 1 : -1): TermMap {
  if (typeof step !== "number" || step === 0) {
    const given = `${inspectDate(first)}, ${inspectDate(last)}, ${inspectPlain(step)}`;
    const message = `both dates must have matching calendar and the step must be a non-zero integer, got: ${given}`;
    throw exception("ArgumentError", { message });
  }
  const days = { first_in_iso_days: toDays(first), last_in_iso_days: toDays(last) };
  return DATE_RANGE.make({ first: makeDate(first), last: makeDate(last), ...days, step });
}

function includes(days: Days, date: Term): boolean {
  const ymd = DATE.is(date) ? dateParam.read(date) : undefined;
  const index = ymd === undefined ? -1 : (toDays(ymd) - days.first) / days.step;
  return Number.isInteger(index) && index >= 0 && index < count(days);
}

export const dateRangeModules: readonly LibraryModule[] = [
  elixirModule("Date.Range", DATE_RANGE.define),
  elixirModule("Date", (m) => {
    m.pure("range", [dateParam, dateParam], range);
    m.pure("range", [dateParam, dateParam, t.any], range);
  }),
  enumerableImpl(
    "Date.Range",
    daysParam,
    function* (_walk, days) {
      for (let index = 0; index < count(days); index++) yield dateAt(days, index);
    },
    {
      count,
      member: includes,
      slice: (days, start, size, step) =>
        Array.from({ length: size }, (_, i) => dateAt(days, Number(start) + i * Number(step))),
    },
  ),
  INSPECT.impl("Date.Range", (m) =>
    m.pure("inspect", [daysParam, t.any], ({ first, last, step }) => {
      const ends = [first, last].map((days) => inspectDate(fromDays(days))).join(", ");
      return `Date.range(${ends}${step === 1 ? "" : `, ${step}`})`;
    }),
  ),
];
