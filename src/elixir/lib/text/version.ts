/** `Version`: semantic versions and requirements on them. */
import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { bool, compare, EMPTY, ERROR, FALSE, keywordGet, list, NIL, OK, toArray } from "../../../runtime/terms.ts";
import type { Binary, List, Term, TermMap } from "../../../runtime/terms.ts";
import { INSPECT, STRING_CHARS } from "../../protocol.ts";
import { exception, StructType } from "../../struct.ts";
import { exceptionModule } from "../reporting/exceptions/declare.ts";
import { inspectPlain } from "../reporting/inspect.ts";
import { phrase } from "../reporting/phrase.ts";
import { ordering } from "./calendar/arithmetic.ts";
import { simpleText } from "./chars.ts";
import { inspectOmitting } from "./optional_fields.ts";
import { parseInteger } from "./numbers/integer_text.ts";

const VERSION = new StructType("Version", { major: NIL, minor: NIL, patch: NIL, pre: EMPTY, build: NIL });
const REQUIREMENT = new StructType("Version.Requirement", { source: NIL, lexed: NIL });

const NUMBER = "(0|[1-9]\\d*)";
const LABELS = "([\\da-z-]+(?:\\.[\\da-z-]+)*)";
const SYNTAX = new RegExp(`^${NUMBER}\\.${NUMBER}(?:\\.${NUMBER})?(?:-${LABELS})?(?:\\+${LABELS})?$`, "i");

/** Only `~>` may leave out the patch, which is then `nil`. */
function parse(text: Binary, needsPatch = true): TermMap | undefined {
  const [all, major = "", minor = "", patch = "", labels, build] = SYNTAX.exec(text) ?? [];
  const pre = labels?.split(".") ?? [];
  if (all === undefined || (needsPatch && patch === "") || pre.some((label) => /^0\d+$/.test(label))) return undefined;
  const numbers = { major: parseInteger(major), minor: parseInteger(minor), patch: parseInteger(patch) };
  return VERSION.make({
    ...numbers,
    pre: list(pre.map((label) => (/^\d+$/.test(label) ? parseInteger(label)! : label))),
    build,
  });
}

/** A term that sorts as the version does: a release comes after its pre-releases. */
function sortKey(version: TermMap): Term {
  const [major, minor, patch, pre] = (["major", "minor", "patch", "pre"] as const).map((field) =>
    VERSION.get(version, field),
  );
  return [major!, minor!, patch === NIL ? 0 : patch!, Number(pre === EMPTY), pre!];
}

function toText(version: TermMap): Binary {
  const part = (field: "major" | "minor" | "patch" | "build"): Binary => simpleText(VERSION.get(version, field)) ?? "";
  const pre = (toArray(VERSION.get(version, "pre")) ?? []).map(simpleText).join(".");
  return `${part("major")}.${part("minor")}.${part("patch")}${pre && `-${pre}`}${part("build") && `+${part("build")}`}`;
}

interface Clause {
  readonly operator: string;
  readonly bound: TermMap;
}

/** Alternatives, each a list of clauses that must all hold. */
function parseRequirement(source: Binary): Clause[][] | undefined {
  const clause = (text: Binary): Clause | undefined => {
    const [, operator = "==", version = ""] = /^ *(==|!=|>=|<=|~>|>|<)? *(\S*) *$/.exec(text) ?? [];
    const bound = parse(version, operator !== "~>");
    return bound && { operator, bound };
  };
  const alternatives = source.split(" or ").map((alternative) => alternative.split(" and ").map(clause));
  return alternatives.flat().includes(undefined) ? undefined : (alternatives as Clause[][]);
}

function satisfies(version: TermMap, { operator, bound }: Clause, allowPre: boolean): boolean {
  const order = compare(sortKey(version), sortKey(bound));
  if (operator === "==" || operator === "!=") return (order === 0) === (operator === "==");
  if (operator.startsWith("<")) return order < 0 || (order === 0 && operator === "<=");
  if (!allowPre && VERSION.get(version, "pre") !== EMPTY && VERSION.get(bound, "pre") === EMPTY) return false;
  if (operator !== "~>") return order > 0 || (order === 0 && operator === ">=");
  const same = (field: "major" | "minor"): boolean => VERSION.get(version, field) === VERSION.get(bound, field);
  return order >= 0 && same("major") && (VERSION.get(bound, "patch") === NIL || same("minor"));
}

const versionParam = t.param("not a version", (term) => {
  const version = typeof term === "string" ? parse(term) : VERSION.param.read(term);
  if (version === undefined && typeof term === "string")
    throw exception("Version.InvalidVersionError", { version: term });
  return version;
});

const requirementSource = t.param("not a requirement", (term) => {
  const source = t.binary.read(REQUIREMENT.is(term) ? REQUIREMENT.get(term, "source") : term);
  if (source === undefined || parseRequirement(source) !== undefined) return source;
  throw exception("Version.InvalidRequirementError", { requirement: source });
});

function matches(version: TermMap, source: Binary, options: List): Term {
  const allowPre = keywordGet(options, "allow_pre") !== FALSE;
  return bool(
    parseRequirement(source)!.some((clauses) => clauses.every((clause) => satisfies(version, clause, allowPre))),
  );
}

const requirement = (source: Binary): Term => REQUIREMENT.make({ source });

export const versionModules: readonly LibraryModule[] = [
  elixirModule("Version", VERSION.define, (m) => {
    m.pure("parse", [t.binary], (text) => (parse(text) === undefined ? ERROR : [OK, parse(text)!]));
    m.pure("parse!", [versionParam], (version) => version);
    m.pure("to_string", [VERSION.param], toText);
    m.pure("compare", [versionParam, versionParam], (a, b) => ordering(compare(sortKey(a), sortKey(b)), 0));
    m.pure("match?", [versionParam, requirementSource, t.options], matches);
    m.pure("parse_requirement", [t.binary], (source) => (parseRequirement(source) ? [OK, requirement(source)] : ERROR));
    m.pure("parse_requirement!", [requirementSource], requirement);
    m.pure("compile_requirement", [REQUIREMENT.param], (given) => given);
  }),
  elixirModule("Version.Requirement", REQUIREMENT.define),
  exceptionModule(
    "Version.InvalidVersionError",
    { version: NIL },
    { message: (e) => phrase`invalid version: ${e.version}` },
  ),
  exceptionModule(
    "Version.InvalidRequirementError",
    { requirement: NIL },
    { message: (e) => phrase`invalid requirement: ${e.requirement}` },
  ),
  STRING_CHARS.impl("Version", (m) => m.pure("to_string", [VERSION.param], toText)),
  STRING_CHARS.impl("Version.Requirement", (m) => m.pure("to_string", [requirementSource], (source) => source)),
  INSPECT.impl("Version.Requirement", (m) =>
    m.pure("inspect", [requirementSource, t.any], (source) => `Version.parse_requirement!(${inspectPlain(source)})`),
  ),
  INSPECT.impl("Version", (m) =>
    m.def("inspect", [VERSION.param, t.any], (p, version, options) =>
      inspectOmitting(p, version, ["pre", "build"], options),
    ),
  ),
];
