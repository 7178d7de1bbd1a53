/** Which tests run: the `:include` and `:exclude` options, and the `:skip` tag. */
import type { Process } from "../../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  equals,
  fromText,
  isTuple,
  NIL,
  toArray,
  TRUE,
  truthy,
} from "../../../../../runtime/terms.ts";
import type { Term, TermMap } from "../../../../../runtime/terms.ts";
import { structName } from "../../../../struct.ts";
import { inspectPlain } from "../../../reporting/inspect.ts";
import { option } from "../suite.ts";

const REGEX = alias("Regex");

export function filtersOf(p: Process, name: "include" | "exclude"): Term[] {
  const given = option(p, name);
  return toArray(given) ?? (given === NIL ? [] : [given]);
}

function textOf(term: Term): string {
  if (term instanceof Atom) return fromText(term.name.replace(/^Elixir\./, ""));
  return typeof term === "string" ? term : inspectPlain(term);
}

/** The key of the first filter that the tags satisfy. */
function* firstMatch(p: Process, filters: readonly Term[], tags: TermMap): Blocking<Term | undefined> {
  for (const filter of filters) {
    const [key, wanted] = isTuple(filter, 2) ? filter : [filter];
    const value = tags.get(key);
    if (value === undefined) continue;
    if (wanted === undefined || equals(wanted, value) || textOf(wanted) === textOf(value)) return key;
    if (structName(wanted) !== REGEX) continue;
    if (truthy(apply(p, REGEX, atom("match?"), [wanted, textOf(value)]) ?? (yield))) return key;
  }
  return undefined;
}

/** `{:excluded, why}` or `{:skipped, why}`; `nil` for a test that runs. */
export function* initialState(p: Process, tags: TermMap): Blocking {
  const include = filtersOf(p, "include");
  const excludedBy = yield* firstMatch(p, filtersOf(p, "exclude"), tags);
  if (excludedBy !== undefined && (yield* firstMatch(p, include, tags)) === undefined) {
    return [atom("excluded"), `due to ${textOf(excludedBy)} filter`];
  }
  const skip = tags.field("skip");
  const unskipping = include.filter((filter) => (isTuple(filter, 2) ? filter[0] : filter) === atom("skip"));
  if (!truthy(skip) || (yield* firstMatch(p, unskipping, tags)) !== undefined) return NIL;
  return [atom("skipped"), skip === TRUE ? "due to skip tag" : skip!];
}
