/** `%Macro.Env{}`: the environment as programs see it. The compiler's own travels inside it, as a resource. */
import type { Process } from "../../runtime/process.ts";
import {
  Atom,
  atom,
  EMPTY,
  fromText,
  isTuple,
  list,
  NIL,
  Resource,
  TermMap,
  toText,
  type Term,
} from "../../runtime/terms.ts";
import { StructType } from "../struct.ts";
import { rootEnv, type Env } from "./env.ts";
import { importedFrom } from "./imports.ts";

export const ENV = new StructType("Macro.Env", {
  aliases: EMPTY,
  context: NIL,
  context_modules: EMPTY,
  file: "nofile",
  function: NIL,
  functions: EMPTY,
  lexical_tracker: NIL,
  line: 0,
  macro_aliases: EMPTY,
  macros: EMPTY,
  module: NIL,
  requires: EMPTY,
  tracers: EMPTY,
  versioned_vars: TermMap.empty,
});

export function toEnvStruct(p: Process, env: Env): TermMap {
  const imported = (kind: "functions" | "macros"): Term =>
    list(
      env.imports
        .map((each) => [each.module, importedFrom(p, each)[kind]] as const)
        .filter(([, names]) => names !== EMPTY),
    );
  return ENV.make({
    aliases: list(env.aliases.entries().filter(([short]) => short instanceof Atom)),
    context: env.context === undefined ? NIL : atom(env.context),
    context_modules: list(env.module === undefined ? [] : [env.module]),
    file: fromText(env.file),
    function: env.function ?? NIL,
    functions: imported("functions"),
    lexical_tracker: p.runtime.resource(env),
    line: env.line,
    macros: imported("macros"),
    module: env.module ?? NIL,
    requires: list(env.requires),
    versioned_vars: TermMap.from(
      [...env.variables.values()].map(({ name, context }, version) => [[name, context], version]),
    ),
  });
}

/** Honours the fields that programs change: file, line, module, function and context. */
export function fromEnvStruct(struct: TermMap): Env | undefined {
  if (!ENV.is(struct)) return undefined;
  const [held, file, line, module, fun, context] = (
    ["lexical_tracker", "file", "line", "module", "function", "context"] as const
  ).map((field) => ENV.get(struct, field));
  const env = held instanceof Resource ? (held.value as Env) : rootEnv("nofile");
  return {
    ...env,
    file: typeof file === "string" ? toText(file) : env.file,
    line: typeof line === "number" ? line : env.line,
    module: module instanceof Atom && module !== NIL ? module : undefined,
    function: isTuple(fun, 2) && fun[0] instanceof Atom && typeof fun[1] === "number" ? [fun[0], fun[1]] : undefined,
    context: context === atom("match") ? "match" : context === atom("guard") ? "guard" : undefined,
  };
}
