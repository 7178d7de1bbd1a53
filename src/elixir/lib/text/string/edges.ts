/** The `String` functions that work on the two ends: trimming, padding, prefixes and suffixes. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { encodeCodepoint, isCodepoint, list, toArray, type Binary, type Term } from "../../../../runtime/terms.ts";
import { argumentError, exception } from "../../../struct.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { graphemeCount, graphemes } from "./graphemes.ts";
import { trimLeading, trimTrailing } from "./whitespace.ts";

function requireContent(match: Binary): void {
  if (match === "") throw argumentError("cannot use an empty string as the match to replace");
}

function replaceLeading(text: Binary, match: Binary, replacement = ""): Binary {
  requireContent(match);
  let count = 0;
  while (text.startsWith(match, count * match.length)) count++;
  return replacement.repeat(count) + text.slice(count * match.length);
}

function replaceTrailing(text: Binary, match: Binary, replacement = ""): Binary {
  requireContent(match);
  let count = 0;
  while (text.endsWith(match, text.length - count * match.length)) count++;
  return text.slice(0, text.length - count * match.length) + replacement.repeat(count);
}

const trim = (text: Binary): Binary => trimTrailing(trimLeading(text));
const trimMatch = (text: Binary, match: Binary): Binary => replaceTrailing(replaceLeading(text, match), match);

const padding = t.optional(
  t.param("not padding", (term) => {
    const units = typeof term === "string" ? graphemes(term) : toArray(term);
    return units?.length ? units : undefined;
  }),
  list([" "]),
);

/** What brings `text` to `width` graphemes, going round `units` as often as it takes. */
function filler(text: Binary, width: number, units: readonly Term[]): Binary {
  const missing = Math.max(width - graphemeCount(text), 0);
  const used = units.slice(0, missing).map((unit) => {
    if (typeof unit === "string") return unit;
    throw exception("ArgumentError", { message: `expected a string padding element, got: ${inspectPlain(unit)}` });
  });
  return used.join("").repeat(Math.floor(missing / units.length)) + used.slice(0, missing % units.length).join("");
}

/** The names from before Elixir 1.3, which take a codepoint where the new ones take a string. */
function deprecatedEdges(m: ModuleBuilder): void {
  const char = t.param("not a codepoint", (term) => (isCodepoint(term) ? encodeCodepoint(term) : undefined));
  m.pure("strip", [t.binary], trim);
  m.pure("lstrip", [t.binary], (text) => trimLeading(text));
  m.pure("rstrip", [t.binary], (text) => trimTrailing(text));
  m.pure("strip", [t.binary, char], trimMatch);
  m.pure("lstrip", [t.binary, char], (text, match) => replaceLeading(text, match));
  m.pure("rstrip", [t.binary, char], (text, match) => replaceTrailing(text, match));
  m.pure("rjust", [t.binary, t.nonNegative, t.optional(char, 32)], (text, width, c) => filler(text, width, [c]) + text);
  m.pure("ljust", [t.binary, t.nonNegative, t.optional(char, 32)], (text, width, c) => text + filler(text, width, [c]));
}

export function edges(m: ModuleBuilder): void {
  m.pure("trim", [t.binary], trim);
  m.pure("trim_leading", [t.binary], (text) => trimLeading(text));
  m.pure("trim_trailing", [t.binary], (text) => trimTrailing(text));
  m.pure("trim", [t.binary, t.binary], trimMatch);
  m.pure("trim_leading", [t.binary, t.binary], (text, match) => replaceLeading(text, match));
  m.pure("trim_trailing", [t.binary, t.binary], (text, match) => replaceTrailing(text, match));
  m.pure("replace_leading", [t.binary, t.binary, t.binary], replaceLeading);
  m.pure("replace_trailing", [t.binary, t.binary, t.binary], replaceTrailing);
  m.pure("replace_prefix", [t.binary, t.binary, t.binary], (text, match, replacement) =>
    text.startsWith(match) ? replacement + text.slice(match.length) : text,
  );
  m.pure("replace_suffix", [t.binary, t.binary, t.binary], (text, match, replacement) =>
    text.endsWith(match) ? text.slice(0, text.length - match.length) + replacement : text,
  );
  m.pure("pad_leading", [t.binary, t.nonNegative, padding], (text, width, units) => filler(text, width, units) + text);
  m.pure("pad_trailing", [t.binary, t.nonNegative, padding], (text, width, units) => text + filler(text, width, units));
  deprecatedEdges(m);
}
