/** The `String` functions that look for a pattern: tests, splitting and replacing. */
import { badarg, functionClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, call1, drive, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  bool,
  EMPTY,
  Fun,
  INFINITY,
  isList,
  keywordGet,
  list,
  toArray,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Binary, List, Result, Term } from "../../../../runtime/terms.ts";
import { structName } from "../../../struct.ts";
import { lazy } from "../../collections/enumerate.ts";
import { iodataToBinary } from "../chars.ts";
import { graphemeEnd, graphemes } from "./graphemes.ts";
import { between, Pattern, requirePattern, type Span } from "./pattern.ts";
import { words } from "./whitespace.ts";

const REGEX = alias("Regex");

/** The next piece and what follows it; nothing follows the last piece. */
type Cutter = (text: Binary) => readonly [piece: Binary, rest: Binary | undefined];

function cutter(text: Binary, pattern: Term): Cutter {
  if (pattern === "") {
    return (rest) =>
      rest === "" ? ["", undefined] : [rest.slice(0, graphemeEnd(rest, 0)), rest.slice(graphemeEnd(rest, 0))];
  }
  const search = pattern === EMPTY ? new Pattern([]) : requirePattern(text, pattern, "split");
  return (rest) => {
    const span = search.find(rest);
    return span === undefined ? [rest, undefined] : [rest.slice(0, span.start), rest.slice(span.end)];
  };
}

export function partsOption(options: List): number {
  const parts = keywordGet(options, "parts") ?? INFINITY;
  const count = parts === INFINITY ? Infinity : t.positive.read(parts);
  if (count === undefined) throw functionClause();
  return count;
}

function split(text: Binary, pattern: Term, options: List): Binary[] {
  const parts = partsOption(options);
  const trim = truthy(keywordGet(options, "trim"));
  if (parts === Infinity && pattern !== EMPTY) {
    const all = pattern === "" ? ["", ...graphemes(text), ""] : requirePattern(text, pattern, "split").split(text);
    return trim ? all.filter((piece) => piece !== "") : all;
  }
  const next = cutter(text, pattern);
  const pieces = pattern === "" && !trim && parts > 1 ? [""] : [];
  for (let rest: Binary | undefined = text, piece; rest !== undefined;) {
    [piece, rest] = pieces.length === parts - 1 ? [rest, undefined] : next(rest);
    if (piece !== "" || !trim) pieces.push(piece);
  }
  return pieces;
}

function splitter(text: Binary, pattern: Term, options: List): Term {
  const trim = truthy(keywordGet(options, "trim"));
  const next = cutter(text, pattern);
  return lazy("String.splitter/3", [text, pattern, options], function* () {
    // The empty pattern also matches before the first grapheme.
    if (pattern === "" && !trim) yield "";
    for (let rest: Binary | undefined = text, piece; rest !== undefined;) {
      [piece, rest] = next(rest);
      if (piece !== "" || !trim) yield piece;
    }
  });
}

/** The result of a function that gives a replacement, which may be any iodata. */
export function replacementBytes(data: Term): Binary {
  const bytes = iodataToBinary(isList(data) ? data : list([data]));
  if (bytes !== undefined) return bytes;
  throw badarg(1, "not an iodata term").leave(atom("erlang"), atom("iolist_to_binary"), [data]);
}

function* replaceWith(p: Process, text: Binary, spans: readonly Span[], fun: Fun): Blocking {
  const pieces = between(text, spans);
  let result = pieces[0]!;
  for (const [index, { start, end }] of spans.entries()) {
    result += replacementBytes(call1(p, fun, text.slice(start, end)) ?? (yield)) + pieces[index + 1]!;
  }
  return result;
}

function graphemeBoundaries(text: Binary): Span[] {
  let end = 0;
  return ["", ...graphemes(text)].map(({ length }) => ({ start: (end += length), end }));
}

function replace(p: Process, text: Binary, pattern: Term, replacement: Binary | Fun, options: List): Result {
  if (structName(pattern) === REGEX) return apply(p, REGEX, atom("replace"), [pattern, text, replacement, options]);

  if (pattern === EMPTY) return text;
  const limit = truthy(keywordGet(options, "global") ?? atom("true")) ? Infinity : 1;
  const inserted = keywordGet(options, "insert_replaced");
  if (inserted !== undefined) {
    const given = list([[atom("insert_replaced"), inserted], ...(limit === 1 ? [] : [atom("global")])]);
    return apply(p, atom("binary"), atom("replace"), [text, pattern, replacement, given]);
  }
  const spans =
    pattern === ""
      ? graphemeBoundaries(text).slice(0, limit)
      : requirePattern(text, pattern, "matches").findAll(text, limit);
  if (replacement instanceof Fun) return drive(p, replaceWith(p, text, spans, replacement));
  return between(text, spans).join(replacement);
}

function contains(text: Binary, pattern: Term): boolean {
  if (typeof pattern === "string") return text.includes(pattern);
  if (pattern === EMPTY) return false;
  return toArray(pattern)?.includes("") || requirePattern(text, pattern, "match").find(text) !== undefined;
}

const affixes = t.param("not a binary or a list of binaries", (term): Binary[] | undefined => {
  const items = typeof term === "string" ? [term] : toArray(term);
  return items?.every((item) => typeof item === "string") ? items : undefined;
});

export function searching(m: ModuleBuilder): void {
  const replacement = t.param("not a replacement", (term) => t.binary.read(term) ?? t.fun(1).read(term));
  m.pure("split", [t.any], (text) => {
    if (typeof text !== "string") throw badarg(1, "not a binary").leave(atom("binary"), atom("split"), [text, " "]);
    return list(words(text));
  });
  m.def("split", [t.binary, t.any, t.options], (p, text, pattern, options) =>
    structName(pattern) === REGEX
      ? apply(p, REGEX, atom("split"), [pattern, text, options])
      : list(split(text, pattern, options)),
  );
  m.pure("splitter", [t.binary, t.any, t.options], splitter);
  m.def("replace", [t.binary, t.any, replacement, t.options], replace);
  m.def("match?", [t.any, t.any], (p, text, regex) => apply(p, REGEX, atom("match?"), [regex, text]));
  m.pure("contains?", [t.binary, t.any], (text, pattern) => bool(contains(text, pattern)));
  m.pure("ends_with?", [t.binary, affixes], (text, suffixes) => bool(suffixes.some((each) => text.endsWith(each))));
  m.pure("starts_with?", [t.binary, t.any], (text, prefix) => {
    if (typeof prefix === "string") return bool(text.startsWith(prefix));
    if (!isList(prefix)) return bool(requirePattern(text, prefix, "match").lengthAt(text, 0) > 0);
    const prefixes = affixes.read(prefix);
    if (prefixes === undefined) throw functionClause();
    return bool(prefixes.some((each) => text.startsWith(each)));
  });
}
