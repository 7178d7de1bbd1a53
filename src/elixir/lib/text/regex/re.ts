/** `:re`. */
import { badarg, notAvailable } from "../../../../runtime/errors.ts";
import { builtinModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atom, EMPTY, isTuple, keywordGet, list, type Binary, type Term } from "../../../../runtime/terms.ts";
import { convertChardata, iodataToBinary } from "../chars.ts";
import { between, type Span } from "../string/pattern.ts";
import { groupForm, groupNames, groupSpan, selection, spanText } from "./captures.ts";
import { compileOption, compilePattern, PCRE_VERSION, readPattern, search, type Compiled } from "./compiled.ts";
import type { Captures } from "./matcher.ts";

const RUN_OPTIONS = new Set(["global", "notempty", "offset", "capture", "return", "parts", "trim", "group"]);
const LACKING = new Set([
  "notbol",
  "noteol",
  "notempty_atstart",
  "report_errors",
  "match_limit",
  "match_limit_recursion",
]);

const options = t.optional(t.array, EMPTY);

function bytesOf(data: Term, unicode: boolean, position: number): Binary {
  const bytes = unicode && typeof data !== "string" ? convertChardata(data)?.text : iodataToBinary(data);
  if (bytes === undefined) throw badarg(position, "not an iodata term");
  return bytes;
}

interface Job {
  readonly compiled: Compiled;
  readonly text: Binary;
  readonly matches: Captures[];
}

function prepare(
  p: Process,
  subject: Term,
  pattern: Term,
  given: readonly Term[],
  global = given.includes(atom("global")),
): Job {
  const compileOptions = given.filter((option) => {
    const name = t.atom.read(isTuple(option) ? option[0]! : option)?.name ?? "";
    if (LACKING.has(name)) throw notAvailable(`the :${name} option of :re`);
    if (compileOption(option) === undefined && !RUN_OPTIONS.has(name)) throw badarg(3, "invalid options");
    return !RUN_OPTIONS.has(name);
  });
  const compiled =
    readPattern(p, pattern) ??
    readPattern(p, compilePattern(p, bytesOf(pattern, given.includes(atom("unicode")), 2), compileOptions)[1]);
  if (compiled === undefined) throw badarg(2, "could not parse regular expression");
  const text = bytesOf(subject, compiled.program.unicode, 1);
  const offset = t.nonNegative.read(keywordGet(list(given), "offset") ?? 0) ?? -1;
  const anchored = given.includes(atom("anchored")) || undefined;
  return {
    compiled,
    text,
    matches: search(compiled, text, { offset, global, anchored, notEmpty: given.includes(atom("notempty")) }),
  };
}

function run(p: Process, subject: Term, pattern: Term, given: readonly Term[]): Term {
  const { compiled, text, matches } = prepare(p, subject, pattern, given);
  const capture = given.findLast((option) => isTuple(option) && option[0] === atom("capture")) as
    readonly Term[] | undefined;
  const form = t.oneOf("index", "binary", "list").read(capture?.[2] ?? atom("index"));
  if (form === undefined) throw badarg(3, "invalid options");
  const select = selection(compiled.program, capture?.[1] ?? atom("all"));
  if (matches.length === 0) return atom("nomatch");
  if (select === undefined) return atom("match");
  const rows = matches.map((captures) => list(select(captures).map(groupForm(form, text, compiled.program.unicode))));
  return [atom("match"), given.includes(atom("global")) ? list(rows) : rows[0]!];
}

/** Iodata, the default, is given as one binary. */
function returned({ compiled }: Job, given: readonly Term[], bytes: Binary): Term {
  const form = keywordGet(list(given), "return") === atom("list") ? "list" : "binary";
  return groupForm(form, bytes, compiled.program.unicode)({ start: 0, end: bytes.length });
}

function replace(p: Process, subject: Term, pattern: Term, replacement: Term, given: readonly Term[]): Term {
  const job = prepare(p, subject, pattern, given);
  const { compiled, text, matches } = job;
  const template = bytesOf(replacement, compiled.program.unicode, 3);
  const expand = (captures: Captures): Binary =>
    template.replace(
      /&|\\(?:g\{(\d+)\}|g?([1-9]\d*)|([^]))/g,
      (_, braced?: string, plain?: string, escaped?: string) =>
        escaped ?? spanText(text, groupSpan(captures, Number(braced ?? plain ?? 0))),
    );
  const pieces = between(
    text,
    matches.map((captures) => groupSpan(captures, 0)),
  );
  return returned(
    job,
    given,
    pieces.reduce((result, piece, index) => result + expand(matches[index - 1]!) + piece),
  );
}

function split(p: Process, subject: Term, pattern: Term, given: readonly Term[]): Term {
  const job = prepare(p, subject, pattern, given, true);
  const { compiled, text } = job;
  const parts = given.includes(atom("trim"))
    ? 0
    : (t.nonNegative.read(keywordGet(list(given), "parts") ?? EMPTY) ?? Infinity);
  const rows: Span[][] = [];
  let offset = 0;
  for (const captures of job.matches) {
    const { start, end } = groupSpan(captures, 0);
    if (rows.length === parts - 1) break;
    if (end === offset) continue;
    const groups = Array.from({ length: compiled.program.groupCount }, (_, index) => groupSpan(captures, index + 1));
    rows.push([{ start: offset, end: start }, ...groups]);
    offset = end;
  }
  rows.push([{ start: offset, end: text.length }]);
  const grouped = given.includes(atom("group"));
  const units = grouped ? rows : rows.flat().map((span) => [span]);
  if (parts === 0) while (units.at(-1)?.every(({ start, end }) => start === end)) units.pop();
  const shown = units.map((spans) => spans.map((span) => returned(job, given, spanText(text, span))));
  return list(shown.map((pieces) => (grouped ? list(pieces) : pieces[0]!)));
}

export const reModule = builtinModule("re", (m) => {
  m.def("compile", [t.any, options], (p, source, given) =>
    compilePattern(p, bytesOf(source, given.includes(atom("unicode")), 1), given),
  );
  m.def("run", [t.any, t.any, options], run);
  m.def("replace", [t.any, t.any, t.any, options], replace);
  m.def("split", [t.any, t.any, options], split);
  m.def("inspect", [t.any, t.oneOf("namelist")], (p, pattern) => {
    const compiled = readPattern(p, pattern);
    if (compiled === undefined) throw badarg(1, "not a compiled regular expression");
    return [atom("namelist"), list(groupNames(compiled.program))];
  });
  m.pure("version", [], () => PCRE_VERSION);
});
