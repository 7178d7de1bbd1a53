/** The `@` operator. */
import { nativeFun, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { Atom, atom, isList, NIL, OK, type Term } from "../../../../runtime/terms.ts";
import { argsOf, asCall, asVar } from "../../../ast.ts";
import { showCode, warn } from "../../../expand/diagnostics.ts";
import type { Env } from "../../../expand/env.ts";
import { escape, hasUnquotes } from "../../../expand/quote.ts";
import { envParam, quoted } from "../../../macro.ts";
import { enclosingDraft, readFunctionHead } from "../../../module/define.ts";
import { argumentError } from "../../../struct.ts";

/** Like `@spec`, these are accepted and never evaluated. */
const TYPES = new Set(["type", "typep", "opaque"]);
const CALLBACKS = new Set(["callback", "macrocallback"]);
const TYPEDOC = atom("typedoc");
const DOCS = new Set(["doc", "moduledoc", "typedoc"]);

function read(p: Process, env: Env, name: Atom): Term {
  const value = enclosingDraft(p, env, "@/1").attributes.get(name);
  if (value === undefined && !DOCS.has(name.name)) {
    warn(
      p,
      env,
      `undefined module attribute @${name.name}, please remove access to @${name.name} or explicitly set it before access`,
    );
  }
  return value ?? NIL;
}

/** `{name, arity}` of a type or a callback. */
function specSignature(env: Env, spec: Term): readonly [Atom, number] {
  const unguarded = argsOf(spec, "when", 2)?.[0] ?? spec;
  const { name, params } = readFunctionHead(env, "@callback", argsOf(unguarded, "::", 2)?.[0] ?? unguarded);
  return [name, params.length];
}

function documentType(p: Process, env: Env, spec: Term): Term {
  const { attributes, docs } = enclosingDraft(p, env, "@/1");
  const text = attributes.take(TYPEDOC);
  if (text === undefined || hasUnquotes(spec)) return OK;
  const [name, arity] = specSignature(env, spec);
  docs.push({ kind: "type", name, arity, line: attributes.lines.get(TYPEDOC) ?? env.line, text });
  return OK;
}

function attribute(p: Process, env: Env, ast: Term): Term {
  const name = asVar(ast)?.name ?? asCall(ast)?.target;
  const [value, ...extra] = asCall(ast)?.args ?? [];
  if (env.module === undefined) throw argumentError("cannot invoke @/1 outside module");
  if (!(name instanceof Atom) || name.name === "__aliases__")
    throw argumentError(
      `invalid write attribute syntax, you probably meant to use: @name value, got: @${showCode(ast)}`,
    );
  if (extra.length > 0) throw argumentError(`expected 0 or 1 argument for @${name.name}, got: ${extra.length + 1}`);
  if (value === undefined) {
    // A function takes the value that the attribute has now; the module's own body has not run yet.
    if (env.function !== undefined) return escape(read(p, env, name));
    if (env.context !== undefined)
      throw argumentError(
        `cannot use @${name.name} in a pattern or a guard in the module's body, only inside functions`,
      );
    return quoted`${nativeFun(0, (q) => read(q, env, name))}.()`;
  }
  if (env.function !== undefined) throw argumentError(`cannot set attribute @${name.name} inside function/macro`);
  if (name.name === "spec") return OK;
  if (TYPES.has(name.name)) return quoted`${nativeFun(0, (q) => documentType(q, env, value))}.()`;
  const isCallback = CALLBACKS.has(name.name);
  const put = nativeFun(1, (q, given) => {
    const isDocMetadata = DOCS.has(name.name) && isList(given);
    if (!isDocMetadata)
      enclosingDraft(q, env, "@/1").attributes.put(name, isCallback ? specSignature(env, given) : given, env.line);
    return OK;
  });
  return quoted`${put}.(${isCallback ? escape(value, true) : value})`;
}

export function defineAttributes(m: ModuleBuilder): void {
  m.def("MACRO-@", [envParam, t.any], attribute);
}
