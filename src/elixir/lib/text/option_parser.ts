/** `OptionParser`. */
import { functionClause } from "../../../runtime/errors.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import {
  Atom,
  atom,
  ERROR,
  FALSE,
  Float,
  fromText,
  isTuple,
  keywordGet,
  list,
  NIL,
  OK,
  toArray,
  toText,
  TRUE,
  truthy,
} from "../../../runtime/terms.ts";
import type { Binary, List, Term } from "../../../runtime/terms.ts";
import { argumentError, exception, runtimeError } from "../../struct.ts";
import { inspectPlain } from "../reporting/inspect.ts";
import { chardataToBinary, simpleText } from "./chars.ts";
import { toAtom } from "./erlang/conversions.ts";
import { parseInteger } from "./numbers/integer_text.ts";
import { jaroSimilarity } from "./string/distance.ts";

interface Config {
  /** The kinds of each declared switch, such as "integer" and "keep". */
  readonly switches: ReadonlyMap<string, readonly string[]>;
  readonly aliases: Term | undefined;
  readonly strict: boolean;
  readonly returnsSeparator: boolean;
}

const KINDS = ["boolean", "count", "integer", "float", "string", "keep"];

function readConfig(options: List): Config {
  const [loose, strict] = [keywordGet(options, "switches"), keywordGet(options, "strict")];
  if (loose !== undefined && strict !== undefined)
    throw argumentError(":switches and :strict cannot be given together");
  const switches = (toArray(loose ?? strict) ?? []).map((entry): [string, string[]] => {
    if (!isTuple(entry, 2) || !(entry[0] instanceof Atom)) throw functionClause();
    const kinds = toArray(entry[1]) ?? [entry[1]];
    const unknown = kinds
      .filter((kind) => !KINDS.includes(t.atom.read(kind)?.name ?? ""))
      .map((kind) => inspectPlain(kind));
    if (unknown.length > 0) throw argumentError(`invalid switch types/modifiers: ${toText(unknown.join(", "))}`);
    return [entry[0].name, kinds.map((kind) => (kind as Atom).name)];
  });
  return {
    switches: new Map(switches),
    aliases: keywordGet(options, "aliases"),
    strict: strict !== undefined,
    returnsSeparator: truthy(keywordGet(options, "return_separator")),
  };
}

type Step =
  | { readonly kind: "ok"; readonly key: Atom; readonly value: Term }
  | { readonly kind: "invalid" | "undefined"; readonly flag: Binary; readonly value: Term };

const isSwitch = (arg: Binary): boolean => /^-(?!$| |\d+(\.\d+)?(e[+-]?\d+)?$)/i.test(arg);
const nameOf = (flag: Binary): string => toText(flag.slice(2)).replaceAll("-", "_");
const flagOf = (name: string): Binary => `--${fromText(name).replaceAll("_", "-")}`;

/** Elixir drops an undeclared switch unless its atom exists. The BEAM starts with most words as atoms, so here all are. */
function keyOf(flag: Binary, config: Config): Atom | undefined {
  if (!flag.startsWith("--")) return t.atom.read(keywordGet(config.aliases, toText(flag.slice(1))) ?? 0);
  return flag.includes("_") ? undefined : toAtom(nameOf(flag));
}

function converted(text: Binary, kinds: readonly string[]): Term | undefined {
  if (kinds.includes("boolean")) return text === "true" ? TRUE : text === "false" ? FALSE : undefined;
  if (kinds.includes("integer")) return parseInteger(text);
  if (kinds.includes("float"))
    return /^[+-]?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) && Number.isFinite(Number(text))
      ? new Float(Number(text))
      : undefined;
  return kinds.includes("count") ? undefined : text;
}

/** Takes one switch, with its value, off the front of `args`. Takes nothing if they begin with anything else. */
function step(args: Binary[], config: Config): Step | undefined {
  if (args[0] === undefined || args[0] === "--" || !isSwitch(args[0])) return undefined;
  const [, flag = "", given] = /^([^=]*)(?:=([^]*))?$/.exec(args.shift()!)!;
  if (/^-[^-]{2}/.test(flag) && keyOf(flag, config) === undefined) {
    const letters = flag
      .slice(1)
      .match(/[^](?:\d+$)?/g)!
      .map((part) => `-${part[0]}${part.slice(1) && `=${part.slice(1)}`}`);
    args.unshift(...letters.slice(0, -1), letters.at(-1) + (given === undefined ? "" : `=${given}`));
    return step(args, config);
  }
  const negated =
    flag.startsWith("--no-") && !config.switches.has(nameOf(flag)) ? nameOf(flag).slice("no_".length) : "";
  if (config.switches.get(negated)?.includes("boolean")) {
    return given === undefined
      ? { kind: "ok", key: atom(negated), value: FALSE }
      : { kind: "invalid", flag, value: given };
  }
  const key = keyOf(flag, config);
  const kinds = key && config.switches.get(key.name);
  if (kinds === undefined && config.strict) return { kind: "undefined", flag, value: given ?? NIL };
  const standsAlone = kinds?.includes("boolean") || kinds?.includes("count");
  const text = given ?? (standsAlone || args[0] === undefined || isSwitch(args[0]) ? undefined : args.shift());
  const value =
    text !== undefined
      ? converted(text, kinds ?? [])
      : kinds?.includes("count")
        ? 1
        : standsAlone || !kinds
          ? TRUE
          : undefined;
  if (key !== undefined && value !== undefined) return { kind: "ok", key, value };
  return { kind: key === undefined ? "undefined" : "invalid", flag, value: text ?? NIL };
}

type Fault = readonly [flag: Binary, value: Term];

function parse(args: Binary[], config: Config, headOnly: boolean): [parsed: List, rest: List, faults: Fault[]] {
  const parsed: (readonly [Atom, Term])[] = [];
  const [rest, faults]: [Binary[], Fault[]] = [[], []];
  while (args.length > 0) {
    const found = step(args, config);
    if (found === undefined) {
      if (args[0] === "--") rest.push(...args.splice(0).slice(config.returnsSeparator ? 0 : 1));
      else rest.push(...args.splice(0, headOnly ? args.length : 1));
    } else if (found.kind === "ok") {
      const kinds = config.switches.get(found.key.name) ?? [];
      const earlier = parsed.findIndex(([key]) => key === found.key);
      const count = earlier < 0 || kinds.includes("keep") ? 0 : Number(parsed.splice(earlier, 1)[0]![1]);
      if (kinds.includes("count")) parsed.splice(Math.max(earlier, 0), 0, [found.key, count + 1]);
      else parsed.push([found.key, found.value]);
    } else if (found.kind === "invalid" || config.strict) {
      faults.push([found.flag, found.value]);
    }
  }
  return [list(parsed), list(rest), faults];
}

function describe([flag, value]: Fault, config: Config): Binary {
  const kinds = config.switches.get(keyOf(flag, config)?.name ?? "");
  const type = kinds?.find((kind) => kind !== "keep") ?? "string";
  if (kinds !== undefined)
    return `${flag} : ${value === NIL ? `Missing argument of type ${type}` : `Expected type ${type}, got ${inspectPlain(value)}`}`;
  const likeness = (known: Binary): number => jaroSimilarity(flag.replace(/^-+/, ""), known.slice(2));
  const [best] = [...config.switches.keys()].map(flagOf).sort((a, b) => likeness(b) - likeness(a));
  return `${flag} : Unknown option${best !== undefined && likeness(best) >= 0.8 ? `. Did you mean ${best}?` : ""}`;
}

function split(line: Binary): Term {
  const words = line.match(/(?:"(?:[^"\\]|\\[^])*"|'(?:[^'\\]|\\[^])*'|\\[^]?|[^ "'\\])+|["']/g) ?? [];
  const open = words.find((word) => word === '"' || word === "'");
  if (open !== undefined)
    throw runtimeError(`argv string did not terminate properly, a ${open} was opened but never closed`);
  const unquote = (word: Binary): Binary =>
    word.replace(/(["'])((?:\\[^]|[^])*?)\1|\\([^])/g, (_, quote?: string, inner = "", escaped = "") =>
      quote === undefined ? escaped : inner.replaceAll(`\\${quote}`, quote),
    );
  return list(words.map(unquote));
}

function toArgv(pairs: readonly Term[], { switches }: Config): Term {
  const argsOf = (pair: Term): Binary[] => {
    if (!isTuple(pair, 2) || !(pair[0] instanceof Atom)) throw functionClause();
    const [{ name }, value] = [pair[0], pair[1]];
    if (value === NIL) return [];
    if (value === TRUE || value === FALSE) return [flagOf(value === TRUE ? name : `no_${name}`)];
    if (switches.get(name)?.includes("count")) return Array.from({ length: Number(value) }, () => flagOf(name));
    return [flagOf(name), simpleText(value) ?? chardataToBinary(value)];
  };
  return list(pairs.flatMap(argsOf));
}

export const optionParser = elixirModule("OptionParser", (m) => {
  const argv = t.param("not a list of strings", (term) => {
    const args = toArray(term);
    return args?.every((arg) => typeof arg === "string") ? args : undefined;
  });
  const config = t.optional(
    t.param("not options", (term) => t.list.read(term) && readConfig(term as List)),
    list([]),
  );
  for (const [name, headOnly] of Object.entries({ parse: false, parse_head: true })) {
    m.pure(name, [argv, config], (args, given) => {
      const [parsed, rest, faults] = parse(args, given, headOnly);
      return [parsed, rest, list(faults)];
    });
    m.pure(`${name}!`, [argv, config], (args, given) => {
      const [parsed, rest, faults] = parse(args, given, headOnly);
      if (faults.length === 0) return [parsed, rest];
      const lines = [
        `${faults.length} error${faults.length === 1 ? "" : "s"} found!`,
        ...faults.map((fault) => describe(fault, given)),
      ];
      throw exception("OptionParser.ParseError", { message: lines.join("\n") });
    });
  }
  m.pure("next", [argv, config], (args, given) => {
    const found = step(args, given);
    if (found === undefined) return [ERROR, list(args)];
    return found.kind === "ok"
      ? [OK, found.key, found.value, list(args)]
      : [atom(found.kind), found.flag, found.value, list(args)];
  });
  m.pure("split", [t.binary], split);
  m.pure("to_argv", [t.array, config], toArgv);
});
