/** `Macro.Env`, and the functions of `Macro` that need the compiler. */
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import {
  alias,
  atom,
  bool,
  ERROR,
  fromText,
  isTuple,
  keyword,
  keywordGet,
  list,
  OK,
  TermMap,
  truthy,
  charlist,
  Atom,
  type Term,
} from "../../../runtime/terms.ts";
import { argsOf, mapChildren } from "../../ast.ts";
import { variableKey, type Env } from "../../expand/env.ts";
import { ENV } from "../../expand/env_struct.ts";
import { expandFully, expandOnce } from "../../expand/macros.ts";
import { resolveAlias } from "../../expand/aliases.ts";
import { findImport, isMacro } from "../../expand/imports.ts";
import { loadStruct } from "../../expand/maps.ts";
import { escape } from "../../expand/quote.ts";
import { Scope } from "../../expand/scope.ts";
import { envParam } from "../../macro.ts";
import { asSignature } from "../../module/behaviours.ts";

function expandLiterals(ast: Term, env: Env): Term {
  if (argsOf(ast, "__aliases__") !== undefined) return resolveAlias(ast, env) ?? ast;
  const isData = !isTuple(ast, 3) || ["{}", "%{}", "%"].some((form) => argsOf(ast, form) !== undefined);
  return isData ? mapChildren(ast, (child) => expandLiterals(child, env)) : ast;
}

function structIn(p: Process, module: Atom, env: Env): Blocking {
  return loadStruct(new Scope(p, env), module);
}

export const macroExpansionModule = elixirModule("Macro", (m) => {
  m.blocking("expand", [t.any, envParam], expandFully);
  m.blocking("expand_once", [t.any, envParam], expandOnce);
  m.pure("expand_literals", [t.any, envParam], expandLiterals);
  m.pure("escape", [t.any, t.options], (term, options) => escape(term, truthy(keywordGet(options, "unquote"))));
  m.blocking("struct!", [t.atom, envParam], structIn);
});

export const macroEnvModule = elixirModule("Macro.Env", ENV.define, (m) => {
  m.pure("in_guard?", [envParam], (env) => bool(env.context === "guard"));
  m.pure("in_match?", [envParam], (env) => bool(env.context === "match"));
  m.pure("to_match", [ENV.param], (env) => ENV.update(env, { context: atom("match") }));
  m.pure("to_guard", [ENV.param], (env) => ENV.update(env, { context: atom("guard") }));
  m.pure("prune_compile_info", [ENV.param], (env) => env);
  m.pure("location", [envParam], ({ file, line }) => keyword({ file: fromText(file), line }));
  m.pure("stacktrace", [envParam], ({ module, function: fun, file, line }) => {
    const [name, arity] = fun ?? (module === undefined ? [atom("__FILE__"), 1] : [atom("__MODULE__"), 0]);
    return list([[module ?? atom("elixir_compiler"), name, arity, keyword({ file: charlist(file), line })]]);
  });
  m.pure("vars", [ENV.param], (env) => list((ENV.get(env, "versioned_vars") as TermMap).keys()));
  m.pure("has_var?", [envParam, t.tuple], (env, [name, context]) =>
    bool(name instanceof Atom && context !== undefined && env.variables.has(variableKey(name, context))),
  );
  m.pure("required?", [envParam, t.atom], (env, module) => bool(env.requires.includes(module)));
  m.pure("fetch_alias", [envParam, t.atom], (env, name) => {
    const module = env.aliases.get(alias(name.name));
    return module === undefined ? ERROR : [OK, module];
  });
  m.def("lookup_import", [envParam, t.any], (p, env, key) =>
    list(
      asSignature(key).flatMap(([name, arity]) => {
        const module = findImport(p, env, name, arity);
        return module === undefined ? [] : [[atom(isMacro(p, module, name, arity) ? "macro" : "function"), module]];
      }),
    ),
  );
});
