/** Reading and building quoted forms, which are ordinary terms. */
import { Atom, atom, Cons, EMPTY, isList, isTuple, keywordGet, list, toArray } from "../runtime/terms.ts";
import type { List, Term } from "../runtime/terms.ts";

/** `{target, meta, args}`: a call, an operator or a special form. */
export interface Call {
  readonly target: Term;
  readonly meta: Term;
  readonly args: readonly Term[];
}

/** `{name, meta, context}`. */
export interface Var {
  readonly name: Atom;
  readonly meta: Term;
  readonly context: Atom;
}

export function asCall(ast: Term | undefined): Call | undefined {
  if (!isTuple(ast, 3) || !isList(ast[1])) return undefined;
  const args = toArray(ast[2]);
  return args && { target: ast[0], meta: ast[1], args };
}

export function asVar(ast: Term | undefined): Var | undefined {
  if (!isTuple(ast, 3) || !(ast[0] instanceof Atom) || !(ast[2] instanceof Atom)) return undefined;
  return { name: ast[0], meta: ast[1], context: ast[2] };
}

/** The arguments of a local call or operator of this name, and of this arity if one is given. */
export function argsOf(ast: Term | undefined, name: string, arity?: number): readonly Term[] | undefined {
  if (!isTuple(ast, 3) || !(ast[0] instanceof Atom) || ast[0].name !== name) return undefined;
  const args = toArray(ast[2]);
  return args !== undefined && (arity ?? args.length) === args.length ? args : undefined;
}

/** The parts of `receiver.name(args)`. */
export function asRemote(ast: Term | undefined): (Call & { readonly receiver: Term; readonly name: Atom }) | undefined {
  const call = asCall(ast);
  const [receiver, name] = argsOf(call?.target, ".", 2) ?? [];
  return call && receiver !== undefined && name instanceof Atom ? { ...call, receiver, name } : undefined;
}

export function metaOf(ast: Term | undefined): Term {
  return isTuple(ast, 3) && isList(ast[1]) ? ast[1] : EMPTY;
}

export function metaNumber(meta: Term, key: "line" | "column"): number | undefined {
  const value = keywordGet(meta, key);
  return typeof value === "number" ? value : undefined;
}

export function withMeta(meta: Term, key: string, value: Term): List {
  return new Cons([atom(key), value], meta);
}

export function local(name: string, args: readonly Term[], meta: Term = EMPTY): Term {
  return [atom(name), meta, list(args)];
}

export function remote(receiver: Term, name: string, args: readonly Term[], meta: Term = EMPTY): Term {
  return [local(".", [receiver, atom(name)], meta), meta, list(args)];
}

export function variable(name: string, context: Atom, meta: Term = EMPTY): Term {
  return [atom(name), meta, context];
}

export function block(expressions: readonly Term[]): Term {
  return expressions.length === 1 ? expressions[0]! : local("__block__", expressions);
}

/** The quoted form of a tuple: a pair stands for itself. */
export function tupleAst(elements: readonly Term[]): Term {
  return elements.length === 2 ? elements : local("{}", elements);
}

/** Rebuilds a node with `visit` applied to each of its children. */
export function mapChildren(ast: Term, visit: (child: Term) => Term): Term {
  if (ast instanceof Cons) return list(toArray(ast)?.map(visit) ?? [ast]);
  if (isTuple(ast, 2)) return [visit(ast[0]), visit(ast[1])];
  if (!isTuple(ast, 3) || !isList(ast[2])) return ast;
  return [ast[0] instanceof Atom ? ast[0] : visit(ast[0]), ast[1], mapChildren(ast[2], visit)];
}
