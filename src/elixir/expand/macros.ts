/** Calling macros, and keeping their variables to themselves. */
import { asRaised, locationAt } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import { call, type Blocking } from "../../runtime/stack.ts";
import {
  Atom,
  atom,
  charlist,
  fromText,
  isList,
  isTuple,
  keywordGet,
  NIL,
  type Fun,
  type Term,
} from "../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar, mapChildren, metaNumber, withMeta } from "../ast.ts";
import { findDraft } from "../module/draft.ts";
import { expandAlias } from "./aliases.ts";
import { TEMPLATE, type Env } from "./env.ts";
import { toEnvStruct } from "./env_struct.ts";
import { findImport, isMacro, macroName, quotedImport } from "./imports.ts";
import { escape } from "./quote.ts";

export interface Macro {
  readonly module: Atom;
  readonly fun: Fun;
}

export function exportedMacro(p: Process, module: Atom, name: Atom, arity: number): Macro | undefined {
  return isMacro(p, module, name, arity)
    ? { module, fun: p.runtime.modules.capture(module, macroName(name), arity + 1) }
    : undefined;
}

/** What an unqualified call means: a macro, a function of another module, or neither. */
export function resolveLocal(p: Process, env: Env, meta: Term, name: Atom, arity: number): Macro | Atom | undefined {
  const quoted = quotedImport(p, meta, name, arity);
  if (quoted !== undefined) return exportedMacro(p, quoted, name, arity) ?? quoted;
  const draft = env.function === undefined ? undefined : findDraft(p, env.module);
  const isRecursive = env.function?.[0] === name && env.function[1] === arity;
  const own = isRecursive ? undefined : draft?.macro(p, name, arity);
  if (own !== undefined) return { module: draft!.name, fun: own };
  const imported = findImport(p, env, name, arity);
  if (imported === undefined) return undefined;
  draft?.noteImport(name, arity, imported);
  return exportedMacro(p, imported, name, arity) ?? imported;
}

export function* callMacro(p: Process, { module, fun }: Macro, args: readonly Term[], env: Env): Blocking {
  const isNative = p.runtime.modules.isLibrary(module);
  try {
    const caller = isNative ? p.runtime.resource(env) : toEnvStruct(p, env);
    const expansion = call(p, fun, [caller, ...args]) ?? (yield);
    return stamp(expansion, module, p.runtime.nextId(), isNative);
  } catch (thrown) {
    const [name, arity] = env.function ?? [atom(env.module === undefined ? "__FILE__" : "__MODULE__"), 1];
    throw asRaised(thrown).leave(
      env.module ?? atom("elixir_compiler"),
      name,
      arity,
      locationAt(charlist(env.file), env.line),
    );
  }
}

const LEXICAL = new Set<Term>([atom("__aliases__"), atom("alias"), atom("require")]);

/**
 * Numbers the variables and aliases that this expansion made. A native macro's own nodes have no line, so there the
 * walk stops at the caller's code, which would otherwise be walked once for each `def` and `if` around it.
 */
function stamp(ast: Term, module: Atom, counter: number, isNative: boolean): Term {
  const visit = (node: Term): Term => {
    if (!isTuple(node, 3) || !isList(node[1])) return mapChildren(node, visit);
    const [form, meta, context] = node;
    if (isNative && metaNumber(meta, "line") !== undefined) return node;
    const isOwn = context === module || context === TEMPLATE || LEXICAL.has(form);
    return mapChildren(
      isOwn && keywordGet(meta, "counter") === undefined ? [form, withMeta(meta, "counter", counter), context] : node,
      visit,
    );
  };
  return visit(ast);
}

/** `__MODULE__` and its like, where the environment alone gives the value. */
export function pseudoVariable(p: Process, name: string, env: Env): Term | undefined {
  if (name === "__MODULE__") return env.module ?? NIL;
  if (name === "__DIR__") return fromText(env.file.includes("/") ? env.file.replace(/\/[^/]*$/, "") || "/" : ".");
  return name === "__ENV__" ? toEnvStruct(p, env) : undefined;
}

/** `Macro.expand_once/2`. Gives back the same node if there is nothing to expand. */
export function* expandOnce(p: Process, ast: Term, env: Env): Blocking {
  const name = asVar(ast)?.name.name;
  if (name !== undefined) return (name === "__ENV__" ? undefined : pseudoVariable(p, name, env)) ?? ast;
  if (argsOf(ast, "__aliases__") !== undefined) return yield* expandAlias(p, ast, env);
  const node = asCall(ast);
  if (node === undefined) return ast;
  const { target, meta, args } = node;
  const here = { ...env, line: metaNumber(meta, "line") ?? env.line };
  const remote = asRemote(ast);
  let macro: Macro | Atom | undefined;
  if (target instanceof Atom) {
    macro = resolveLocal(p, here, meta, target, args.length);
  } else if (remote !== undefined) {
    if (asVar(remote.receiver)?.name.name === "__ENV__") return escape(toEnvStruct(p, here).get(remote.name) ?? NIL);
    const module = yield* expandFully(p, remote.receiver, env);
    if (module instanceof Atom && (env.requires.includes(module) || keywordGet(meta, "template") !== undefined)) {
      macro = exportedMacro(p, module, remote.name, args.length);
    }
  }
  return macro === undefined || macro instanceof Atom ? ast : yield* callMacro(p, macro, args, here);
}

/** `Macro.expand/2`: expands the outermost node until it is no macro. */
export function* expandFully(p: Process, ast: Term, env: Env): Blocking {
  for (;;) {
    const expanded = yield* expandOnce(p, ast, env);
    if (expanded === ast) return ast;
    ast = expanded;
  }
}
