/** Which groups of a match are reported, and in what form. `Regex` and `:re` share these rules. */
import { badarg } from "../../../../runtime/errors.ts";
import { Atom, toArray, type Binary, type Term } from "../../../../runtime/terms.ts";
import { byteList, codepointList, iodataToBinary } from "../chars.ts";
import type { Span } from "../string/pattern.ts";
import type { Captures } from "./matcher.ts";
import type { Program } from "./program.ts";

/** A start of -1 is a group that took no part. */
export function groupSpan(captures: Captures, group: number): Span {
  return { start: captures[2 * group] ?? -1, end: captures[2 * group + 1] ?? -1 };
}

export function spanText(text: Binary, { start, end }: Span): Binary {
  return start < 0 ? "" : text.slice(start, end);
}

export function groupNames(program: Program): Binary[] {
  return [...program.names.keys()].sort();
}

/** The groups from `first` to the last that took part. */
function groupsFrom(captures: Captures, first: number): Span[] {
  let last = captures.length / 2 - 1;
  while (captures[2 * last]! < 0) last--;
  const spans: Span[] = [];
  for (let group = first; group <= last; group++) spans.push(groupSpan(captures, group));
  return spans;
}

function numbersOf(program: Program, group: Term): readonly number[] {
  if (typeof group === "number") return [group];
  const name = group instanceof Atom ? group.name : iodataToBinary(group);
  if (name === undefined) throw badarg(3, "invalid options");
  return program.names.get(name) ?? [];
}

/** Reads a `capture:` option. Gives nothing if it can never report a group. */
export function selection(program: Program, wanted: Term): ((captures: Captures) => Span[]) | undefined {
  const name = wanted instanceof Atom ? wanted.name : undefined;
  if (name === "all") return (captures) => groupsFrom(captures, 0);
  if (name === "all_but_first") return (captures) => groupsFrom(captures, 1);
  const listed =
    name === "first" ? [0] : name === "none" ? [] : name === "all_names" ? groupNames(program) : toArray(wanted);
  if (listed === undefined) throw badarg(3, "invalid options");
  if (listed.length === 0) return undefined;
  const groups = listed.map((group) => numbersOf(program, group));
  return (captures) => groups.map((numbers) => groupSpan(captures, numbers.find((n) => captures[2 * n]! >= 0) ?? -1));
}

/** How a group is shown: as `{start, length}`, a binary or a charlist. */
export function groupForm(form: "index" | "binary" | "list", text: Binary, unicode: boolean): (span: Span) => Term {
  if (form === "index") return ({ start, end }) => [start, end - start];
  if (form === "binary") return (span) => spanText(text, span);
  return (span) => (unicode ? codepointList : byteList)(spanText(text, span));
}
