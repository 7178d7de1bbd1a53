/** The built-in sigils. One with no interpolation is worked out when it is compiled. */
import { nativeFun, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../runtime/stack.ts";
import { alias, atom, charlist, list, toArray, toText, type Binary, type Term } from "../../../../runtime/terms.ts";
import { argsOf, local } from "../../../ast.ts";
import { escape } from "../../../expand/quote.ts";
import { blockingMacro, defmacro, quoted } from "../../../macro.ts";
import { argumentError } from "../../../struct.ts";
import { unescape } from "../../../syntax/escapes.ts";
import { show } from "../../reporting/inspect.ts";

const pieces = t.param("not a sigil's text", (ast) => argsOf(ast, "<<>>"));
const modifiers = t.param("not a sigil's modifiers", (ast) => {
  const codes = toArray(ast);
  return codes?.every((code) => typeof code === "number") ? String.fromCodePoint(...codes) : undefined;
});

/** A binary, or the code that makes one. */
function textOf(parts: readonly Term[], read: (raw: Binary) => Binary): Term {
  const cooked = parts.map((part) => (typeof part === "string" ? read(part) : part));
  return cooked.every((part) => typeof part === "string") ? cooked.join("") : local("<<>>", cooked);
}

const asWritten = (raw: Binary): Binary => raw;

/** A regex reads its own escapes; only an escaped line break is Elixir's. */
const joinLines = (raw: Binary): Binary =>
  raw.replace(/\\(\r?\n|[^])/g, (whole, next: string) => (next.endsWith("\n") ? "" : whole));

function* evaluated(p: Process, module: string, name: string, args: readonly Term[]): Blocking {
  return escape(apply(p, alias(module), atom(name), args) ?? (yield));
}

function* words(p: Process, text: Term, modifier: string): Blocking {
  if (!["", "s", "a", "c"].includes(modifier)) throw argumentError("modifier must be one of: s, a, c");
  const convert = (all: Term): Term =>
    list(
      toArray(all)!.map((word) =>
        modifier === "a" ? atom(toText(word as Binary)) : modifier === "c" ? charlist(toText(word as Binary)) : word,
      ),
    );
  if (typeof text === "string") return convert(apply(p, alias("String"), atom("split"), [text]) ?? (yield));
  return quoted`${nativeFun(1, (_p, all) => convert(all))}.(String.split(${text}))`;
}

const CALENDAR_TYPES = { D: "Date", T: "Time", N: "NaiveDateTime" };

export function defineSigils(m: ModuleBuilder): void {
  for (const interpolates of [true, false]) {
    const named = (letter: string): string => `sigil_${interpolates ? letter : letter.toUpperCase()}`;
    const read = interpolates ? unescape : asWritten;
    defmacro(m, named("s"), [pieces, t.any], (_env, parts) => textOf(parts, read));
    defmacro(m, named("c"), [pieces, t.any], (_env, parts) => {
      const text = textOf(parts, read);
      return typeof text === "string" ? charlist(toText(text)) : quoted`String.to_charlist(${text})`;
    });
    blockingMacro(m, named("w"), [pieces, modifiers], (p, _env, parts, modifier) =>
      words(p, textOf(parts, read), modifier),
    );
    blockingMacro(m, named("r"), [pieces, modifiers], function* (p, _env, parts, options) {
      const source = textOf(parts, interpolates ? joinLines : asWritten);
      return typeof source === "string"
        ? yield* evaluated(p, "Regex", "compile!", [source, options])
        : quoted`Regex.compile!(${source}, ${options})`;
    });
  }
  for (const [letter, module] of Object.entries(CALENDAR_TYPES)) {
    blockingMacro(m, `sigil_${letter}`, [pieces, t.any], function* (p, _env, parts) {
      const text = textOf(parts, asWritten) as Binary;
      const [status, value] = (apply(p, alias(module), atom("from_iso8601"), [text]) ?? (yield)) as readonly Term[];
      if (status === atom("ok")) return escape(value!);
      throw argumentError(`cannot parse "${toText(text)}" as ${module} for Calendar.ISO, reason: ${show(value!)}`);
    });
  }
  blockingMacro(m, "sigil_U", [pieces, t.any], function* (p, _env, parts) {
    const text = textOf(parts, asWritten) as Binary;
    const parsed = apply(p, alias("DateTime"), atom("from_iso8601"), [text]) ?? (yield);
    const [, value, offset] = parsed as readonly Term[];
    if (offset === 0) return escape(value!);
    throw argumentError(
      `cannot parse "${toText(text)}" as UTC DateTime for Calendar.ISO, reason: ${offset === undefined ? show(value!) : ":non_utc_offset"}`,
    );
  });
}
