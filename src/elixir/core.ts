/**
 * What is left of a program after expansion: no macros, aliases, imports or scopes. Each `Variable` is bound in
 * exactly one place, so the emitter never asks which binding a name means.
 */
import type { Encoding } from "../runtime/bits.ts";
import { list, NIL, type Atom, type Term } from "../runtime/terms.ts";
import type { Variable } from "./expand/env.ts";

export type Expr =
  | Literal
  | { readonly type: "variable"; readonly variable: Variable }
  | { readonly type: "list"; readonly items: readonly Expr[]; readonly tail: Expr }
  | { readonly type: "tuple"; readonly items: readonly Expr[] }
  | { readonly type: "map"; readonly entries: readonly Pair<Expr>[] }
  | { readonly type: "update"; readonly map: Expr; readonly entries: readonly Pair<Expr>[]; readonly line: number }
  | { readonly type: "bits"; readonly segments: readonly Segment<Expr>[]; readonly line: number }
  | { readonly type: "block"; readonly body: readonly Expr[] }
  | { readonly type: "match"; readonly pattern: Pattern; readonly value: Expr; readonly line: number }
  | Case
  | With
  | Try
  | Receive
  | { readonly type: "fn"; readonly arity: number; readonly clauses: readonly Clause[]; readonly line: number }
  | { readonly type: "localCapture"; readonly name: Atom; readonly arity: number }
  | { readonly type: "local"; readonly name: Atom; readonly args: readonly Expr[]; readonly line: number }
  | Remote
  | { readonly type: "invoke"; readonly fun: Expr; readonly args: readonly Expr[]; readonly line: number }
  /** `subject.name`: a map's field or a module's function, whichever it turns out to be. */
  | { readonly type: "field"; readonly subject: Expr; readonly name: Atom; readonly line: number };

export interface Literal {
  readonly type: "literal";
  readonly value: Term;
}

export type Pair<Value> = readonly [key: Expr, value: Value];

export interface Remote {
  readonly type: "remote";
  readonly module: Expr;
  readonly name: Atom;
  readonly args: readonly Expr[];
  readonly line: number;
}

export interface Case {
  readonly type: "case";
  readonly subject: Expr;
  readonly clauses: readonly Clause[];
  /** With no match, raises `{failure, subject}`. */
  readonly failure: Atom;
  readonly line: number;
}

export interface With {
  readonly type: "with";
  /** A clause's body here is the value to match. Those with no pattern are plain expressions. */
  readonly steps: readonly Clause[];
  readonly body: Expr;
  /** Holds the value that did not match, for `otherwise`. */
  readonly mismatch: Variable;
  readonly otherwise: Expr;
}

export interface Try {
  readonly type: "try";
  readonly body: Expr;
  /** Matched against the kind, the reason and the stack trace. With no match, the same is raised again. */
  readonly handlers: readonly Clause[];
  readonly otherwise: readonly Clause[];
  readonly after: Expr | undefined;
  readonly line: number;
}

export interface Receive {
  readonly type: "receive";
  readonly clauses: readonly Clause[];
  readonly after: { readonly timeout: Expr; readonly body: Expr } | undefined;
  readonly line: number;
}

export interface Clause {
  readonly patterns: readonly Pattern[];
  /** Any one of them will do; with none, the patterns decide. */
  readonly guards: readonly Expr[];
  readonly body: Expr;
}

export type Pattern =
  | Literal
  | { readonly type: "any" }
  | { readonly type: "bind"; readonly variable: Variable }
  /** A pin, or a variable's second appearance. */
  | { readonly type: "same"; readonly variable: Variable; readonly pinned: boolean }
  | { readonly type: "list"; readonly items: readonly Pattern[]; readonly tail: Pattern }
  | { readonly type: "tuple"; readonly items: readonly Pattern[] }
  | { readonly type: "map"; readonly entries: readonly Pair<Pattern>[] }
  | { readonly type: "bits"; readonly segments: readonly Segment<Pattern>[] }
  | { readonly type: "both"; readonly left: Pattern; readonly right: Pattern }
  /** Any atom, and anything but `nil` and `false`. No source spells these. */
  | { readonly type: "atom" | "truthy" };

export interface Segment<Value> {
  readonly value: Value;
  readonly kind: "integer" | "float" | "binary" | Encoding;
  /** In units. Without one, a binary takes all there is. */
  readonly size: Expr | undefined;
  readonly unit: number;
  readonly signed: boolean;
  readonly little: boolean;
}

export interface FunctionDefinition {
  readonly name: Atom;
  readonly arity: number;
  readonly clauses: readonly Clause[];
  readonly file: string;
  readonly line: number;
}

export const signature = (name: Atom, arity: number): string => `${name.name}/${arity}`;

export const literal = (value: Term): Literal => ({ type: "literal", value });
export const read = (variable: Variable): Expr => ({ type: "variable", variable });
export const bind = (variable: Variable): Pattern => ({ type: "bind", variable });
export const ANY: Pattern = { type: "any" };
export const NIL_LITERAL = literal(NIL);

export function clause(patterns: readonly Pattern[], body: Expr, guards: readonly Expr[] = []): Clause {
  return { patterns, guards, body };
}

export function remoteCall(module: Atom, name: Atom, args: readonly Expr[], line: number): Remote {
  return { type: "remote", module: literal(module), name, args, line };
}

/** The values of expressions or patterns that are all literals. */
export function literals(items: readonly (Expr | Pattern)[]): Term[] | undefined {
  return items.every((item) => item.type === "literal") ? items.map((item) => item.value) : undefined;
}

export function tupleOf(items: readonly Expr[]): Expr {
  const values = literals(items);
  return values ? literal(values) : { type: "tuple", items };
}

export function listOf(items: readonly Expr[], tail: Expr): Expr {
  const values = literals(items);
  return values && tail.type === "literal" ? literal(list(values, tail.value)) : { type: "list", items, tail };
}
