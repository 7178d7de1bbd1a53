/** From quoted form to core. This file sorts nodes by kind; each construct has a file of its own. */
import type { Blocking } from "../../runtime/stack.ts";
import { Atom, Cons, EMPTY, isTuple, TermMap, toArray, type Term } from "../../runtime/terms.ts";
import { argsOf, asCall, asVar, type Call, type Var } from "../ast.ts";
import { listOf, literal, NIL_LITERAL, read, tupleOf, type Expr } from "../core.ts";
import { findDraft } from "../module/draft.ts";
import { expandAlias } from "./aliases.ts";
import { expandBitstring } from "./bitstrings.ts";
import { expandCall, expandSuper } from "./calls.ts";
import { expandCapture } from "./capture.ts";
import { expandCase, expandCond, expandFn, expandReceive } from "./clauses.ts";
import { expandDirective } from "./directives.ts";
import type { Variable } from "./env.ts";
import { expandFor } from "./for.ts";
import { pseudoVariable, resolveLocal } from "./macros.ts";
import { expandMap, expandStruct } from "./maps.ts";
import { expandPatterns } from "./patterns.ts";
import { expandQuote } from "./quote.ts";
import type { Scope } from "./scope.ts";
import { expandTry } from "./try.ts";
import { expandWith } from "./with.ts";
import { show } from "../lib/reporting/inspect.ts";

export function* expand(s: Scope, ast: Term): Blocking<Expr> {
  if (ast instanceof Cons) {
    const { items, tail } = splitList(s, ast);
    const parts = yield* expandAll(s, [...items, tail]);
    return listOf(parts.slice(0, -1), parts.at(-1)!);
  }
  if (isTuple(ast, 2)) return tupleOf(yield* expandAll(s, ast));
  if (!isTuple(ast) && !(ast instanceof TermMap)) return literal(ast);
  const node = asVar(ast) ?? asCall(ast);
  if (node === undefined) {
    throw s.error(
      `invalid quoted expression: ${show(ast)}\n\nTo put a map or a longer tuple into code, pass it through Macro.escape/1 first`,
    );
  }
  const { line, column } = s;
  s.moveTo(node.meta);
  const expr = "args" in node ? yield* specialForm(s, node, ast) ?? expandCall(s, node) : yield* expandName(s, node);
  s.line = line;
  s.column = column;
  return expr;
}

/** Siblings do not see what one another bind, but what follows them does. */
export function* expandAll(s: Scope, asts: readonly Term[]): Blocking<Expr[]> {
  const before = s.env.variables;
  const bound = new Map<string, Variable>();
  const exprs: Expr[] = [];
  for (const ast of asts) {
    exprs.push(typeof ast !== "object" || ast instanceof Atom ? literal(ast) : yield* expand(s, ast));
    if (s.env.variables === before) continue;
    for (const [key, variable] of s.env.variables) if (before.get(key) !== variable) bound.set(key, variable);
    s.env = { ...s.env, variables: before };
  }
  s.introduce(bound);
  return exprs;
}

/** The elements of a list's quoted form, and what follows `|`. */
export function splitList(s: Scope, ast: Term): { readonly items: readonly Term[]; readonly tail: Term } {
  const items = toArray(ast);
  if (items === undefined) throw s.error(`invalid quoted expression: ${show(ast)}`);
  const [last, tail] = argsOf(items.at(-1), "|", 2) ?? [];
  return last === undefined ? { items, tail: EMPTY } : { items: items.with(-1, last), tail: tail! };
}

/** Older books write `self` for `self()`. Elixir has refused that since 1.15; here it runs, with a warning. */
function* expandName(s: Scope, source: Var): Blocking<Expr> {
  const { name, meta } = source;
  if (name.name.startsWith("_") || s.isBound(source)) return expandVariable(s, source);
  const advice = `"${name.name}" is no variable, so it is taken for the call ${name.name}(). Elixir 1.15 and later require the parentheses`;
  if (name.name === "super" || resolveLocal(s.p, s.here, meta, name, 0) !== undefined) {
    s.warn(advice);
    return yield* expand(s, [name, meta, EMPTY]);
  }
  const draft = s.env.function === undefined || s.env.context === "guard" ? undefined : findDraft(s.p, s.env.module);
  if (draft === undefined) throw s.undefinedVariable(source);
  draft.noteCall(name, 0, s.here, { advice, otherwise: s.undefinedVariable(source) });
  return { type: "local", name, args: [], line: s.line };
}

function expandVariable(s: Scope, source: Var): Expr {
  const { name } = source.name;
  if (name === "_")
    throw s.error('invalid use of _. "_" stands for a value to be ignored in a pattern, and has none to give');
  if (name === "__CALLER__" || name === "__STACKTRACE__") {
    const variable = name === "__CALLER__" ? s.caller : s.stacktrace;
    const where = name === "__CALLER__" ? "defmacro and defmacrop" : "catch and rescue clauses of try expressions";
    if (variable === undefined) throw s.error(`${name} is available only inside ${where}`);
    variable.used = true;
    return read(variable);
  }
  const value = name.startsWith("__") ? pseudoVariable(s.p, name, s.here) : undefined;
  return value === undefined ? read(s.lookup(source)) : literal(value);
}

type Form = (s: Scope, call: Call) => Blocking<Expr>;

/** A function, because these modules import one another and may not have run yet when this one does. */
function formNamed(name: string, arity: number): Form | undefined {
  switch (name) {
    case "case":
      return arity === 2 ? expandCase : undefined;
    case "cond":
      return arity === 1 ? expandCond : undefined;
    case "receive":
      return arity === 1 ? expandReceive : undefined;
    case "try":
      return arity === 1 ? expandTry : undefined;
    case "fn":
      return expandFn;
    case "for":
      return expandFor;
    case "with":
      return expandWith;
    case "&":
      return arity === 1 ? expandCapture : undefined;
    case "=":
      return arity === 2 ? expandMatch : undefined;
    case "super":
      return expandSuper;
    case "alias":
    case "import":
    case "require":
      return arity === 1 || arity === 2 ? expandDirective : undefined;
    default:
      return undefined;
  }
}

const MISPLACED = new Map([
  ["^", "misplaced operator ^. The pin operator is supported only inside matches"],
  [
    "|",
    "misplaced operator |/2. It joins a head to a tail inside a list, [head | tail], or updates a map, %{map | key: value}",
  ],
  ["::", "misplaced operator ::/2. It gives the type of a bitstring segment, <<size::16>>, or belongs in a typespec"],
  ["->", "misplaced operator ->. It belongs in the clauses of fn, case, cond, receive and their like"],
  ["unquote", "unquote called outside quote"],
  ["unquote_splicing", "unquote_splicing called outside quote"],
]);

function specialForm(s: Scope, call: Call, ast: Term): Blocking<Expr> | undefined {
  if (!(call.target instanceof Atom)) return undefined;
  const { name } = call.target;
  switch (name) {
    case "__block__":
      return expandBlock(s, call.args);
    case "__aliases__":
      return mapResult(expandAlias(s.p, ast, s.here), literal);
    case "{}":
      return mapResult(expandAll(s, call.args), tupleOf);
    case "%{}":
      return expandMap(s, call.args);
    case "%":
      return expandStruct(s, call);
    case "<<>>":
      return expandBitstring(s, call.args);
    case "quote":
      return call.args.length === 1 || call.args.length === 2 ? expandQuote(s, call) : undefined;
  }
  if (MISPLACED.has(name)) throw s.error(MISPLACED.get(name)!);
  const form = formNamed(name, call.args.length);
  if (form !== undefined && s.env.context === "guard") {
    throw s.error(
      `invalid expression in guard, ${name} is not allowed in guards. Guards take only comparisons, arithmetic, type checks and a few other built-in functions`,
    );
  }
  return form?.(s, call);
}

function* mapResult<T>(work: Blocking<T>, convert: (result: T) => Expr): Blocking<Expr> {
  return convert(yield* work);
}

function* expandBlock(s: Scope, asts: readonly Term[]): Blocking<Expr> {
  const body: Expr[] = [];
  for (const ast of asts) body.push(yield* expand(s, ast));
  return body.length > 1 ? { type: "block", body } : (body[0] ?? NIL_LITERAL);
}

function* expandMatch(s: Scope, { args: [left, right] }: Call): Blocking<Expr> {
  const value = yield* expand(s, right!);
  const [pattern] = yield* expandPatterns(s, [left!]);
  return { type: "match", pattern: pattern!, value, line: s.line };
}

/** Expands a body whose bindings end with it. */
export function expandNested(s: Scope, ast: Term): Blocking<Expr> {
  return s.nested(() => expand(s, ast));
}
