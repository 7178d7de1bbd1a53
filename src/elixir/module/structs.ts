/** `defstruct`, and `@derive`, which it carries out. */
import { ModuleBuilder, nativeFun } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  EMPTY,
  isTuple,
  keyword,
  list,
  NIL,
  TermMap,
  toArray,
  type Term,
} from "../../runtime/terms.ts";
import { local, variable } from "../ast.ts";
import { evaluateQuoted } from "../evaluate.ts";
import { KERNEL, type Env } from "../expand/env.ts";
import { callMacro, exportedMacro } from "../expand/macros.ts";
import { escape } from "../expand/quote.ts";
import { implName } from "../protocol.ts";
import { argumentError, EXCEPTION, fillStruct, STRUCT, structName } from "../struct.ts";
import { define, enclosingDraft } from "./define.ts";
import { mergeExports } from "./reflection.ts";
import { show } from "../lib/reporting/inspect.ts";

export interface StructInfo {
  readonly blank: TermMap;
  readonly enforced: readonly Term[];
}

/** `__struct__/1`. */
export function buildStruct({ blank, enforced }: StructInfo, pairs: readonly Term[]): TermMap {
  const struct = fillStruct(blank, pairs);
  const missing = enforced.filter((key) => !pairs.some((pair) => isTuple(pair, 2) && pair[0] === key));
  if (missing.length === 0) return struct;
  throw argumentError(
    `the following keys must also be given when building struct ${show(structName(blank)!)}: ${show(list(missing))}`,
  );
}

export function* defineStruct(p: Process, env: Env, declared: Term): Blocking {
  const draft = enclosingDraft(p, env, "defstruct/1");
  if (draft.struct !== undefined)
    throw argumentError(
      `defstruct has already been called for ${show(draft.name)}, defstruct can only be called once per module`,
    );
  const entries = toArray(declared);
  if (entries === undefined) throw argumentError(`struct fields definition must be list, got: ${show(declared)}`);
  const fields = entries.map((entry) => (isTuple(entry, 2) ? entry : ([entry, NIL] as const)));
  for (const [name] of fields)
    if (!(name instanceof Atom)) throw argumentError(`struct field names must be atoms, got: ${show(name)}`);

  const blank = TermMap.from(fields).set(STRUCT, draft.name);
  const required = draft.attributes.get(atom("enforce_keys")) ?? EMPTY;
  const enforced = toArray(required) ?? [required];
  const unknown = enforced.filter((key) => !blank.has(key));
  if (unknown.length > 0)
    throw argumentError(
      `@enforce_keys required keys (${show(list(unknown))}) that are not defined in defstruct: ${show(list(fields))}`,
    );
  const info = (draft.struct = { blank, enforced });

  const pairs = variable("pairs", KERNEL);
  const build = nativeFun(1, (_p, given) =>
    buildStruct(info, given instanceof TermMap ? given.entries() : (toArray(given) ?? [given])),
  );
  yield* define(p, env, "def", local("__struct__", []), keyword({ do: escape(blank) }));
  yield* define(
    p,
    env,
    "def",
    local("__struct__", [pairs]),
    keyword({ do: [local(".", [build]), EMPTY, list([pairs])] }),
  );
  const m = new ModuleBuilder(draft.name, "function_clause");
  m.pure("__fields__", [], () => list([...new Set(fields.map(([name]) => name))].filter((name) => name !== EXCEPTION)));
  draft.nativeExports.push(m.build());

  for (const entry of draft.attributes.all("derive").flatMap((each) => toArray(each) ?? [each])) {
    const [protocol, options] = isTuple(entry, 2) ? entry : [entry, EMPTY];
    yield* derive(p, env, protocol, blank, options);
  }
  return blank;
}

/** Raises unless `protocol` is one. */
export function assertProtocol(p: Process, protocol: Term): asserts protocol is Atom {
  if (!(protocol instanceof Atom) || !p.runtime.modules.has(protocol))
    throw argumentError(`could not load module ${show(protocol)} due to reason :nofile`);
  if (!p.runtime.modules.isExported(protocol, atom("__protocol__"), 1))
    throw argumentError(`${show(protocol)} is not a protocol`);
}

/** By the protocol's `__deriving__` macro if it has one; otherwise the struct shares the implementation for `Any`. */
export function* derive(p: Process, env: Env, protocol: Term, blank: TermMap, options: Term): Blocking<void> {
  assertProtocol(p, protocol);
  const module = structName(blank)!;
  const any = implName(protocol, alias("Any"));
  const own = exportedMacro(p, protocol, atom("__deriving__"), 2);
  const macro = own ?? exportedMacro(p, any, atom("__deriving__"), 3);
  if (macro !== undefined) {
    const bare: Env = { ...env, variables: new Map() };
    const code = yield* callMacro(p, macro, own ? [module, options] : [module, blank, options], bare);
    yield* evaluateQuoted(p, code, { env: bare, bindings: new Map() });
    return;
  }
  const shared = p.runtime.modules.exports(any);
  if (shared === undefined) {
    throw argumentError(
      `could not load module ${show(any)} due to reason :nofile, cannot derive ${show(protocol)} for ${show(module)}`,
    );
  }
  const m = new ModuleBuilder(implName(protocol, module), "function_clause");
  m.pure("__impl__", [t.oneOf("for", "protocol")], (key) => (key === "for" ? module : protocol));
  p.runtime.modules.load(m.name, mergeExports([shared, m.build()]));
}
