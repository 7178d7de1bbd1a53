/** `Macro`'s traversals. */
import { badmatch, functionClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, call2, type Blocking } from "../../../../runtime/stack.ts";
import { Atom, Cons, isList, isTuple, list, NIL, toArray, truthy, type Term } from "../../../../runtime/terms.ts";

type Visit = ((node: Term) => Blocking) | undefined;

function itemsOf(term: Term): Term[] {
  const items = toArray(term);
  if (items === undefined) throw functionClause();
  return items;
}

function* traverse(ast: Term, before: Visit, after: Visit): Blocking {
  function* each(items: readonly Term[]): Blocking<Term[]> {
    const visited: Term[] = [];
    for (const item of items) visited.push(yield* traverse(item, before, after));
    return visited;
  }
  let node = before === undefined ? ast : yield* before(ast);
  if (isTuple(node, 3)) {
    const [target, meta, args] = node;
    const head = target instanceof Atom ? target : yield* traverse(target, before, after);
    node = [head, meta, args instanceof Atom ? args : list(yield* each(itemsOf(args)))];
  } else if (isTuple(node, 2)) node = yield* each(node);
  else if (node instanceof Cons) node = list(yield* each(itemsOf(node)));
  return after === undefined ? node : yield* after(node);
}

function mapping(p: Process, fun: Term): Visit {
  return function* (node) {
    return call1(p, fun, node) ?? (yield);
  };
}

function* traverseWith(p: Process, ast: Term, acc: Term, before: Term | undefined, after: Term | undefined): Blocking {
  const folding = (fun: Term | undefined): Visit =>
    fun === undefined
      ? undefined
      : function* (node) {
          const result = call2(p, fun, node, acc) ?? (yield);
          if (!isTuple(result, 2)) throw badmatch(result);
          acc = result[1];
          return result[0];
        };
  const result = yield* traverse(ast, folding(before), folding(after));
  return [result, acc];
}

function childrenOf(ast: Term): readonly Term[] {
  if (isTuple(ast, 2)) return ast;
  if (!isTuple(ast, 3)) return toArray(ast) ?? [];
  return [...(ast[0] instanceof Atom ? [] : [ast[0]]), ...(toArray(ast[2]) ?? [])];
}

export function preorder(ast: Term): Term[] {
  return [ast, ...childrenOf(ast).flatMap(preorder)];
}

function postorder(ast: Term): Term[] {
  return [...childrenOf(ast).flatMap(postorder), ast];
}

/** The first node that `test` accepts, followed by its ancestors. */
function* pathTo(p: Process, ast: Term, test: Term, ancestors: Term): Blocking<Term | undefined> {
  const path = new Cons(ast, ancestors);
  if (truthy(call1(p, test, ast) ?? (yield))) return path;
  for (const child of childrenOf(ast)) {
    const found = yield* pathTo(p, child, test, path);
    if (found !== undefined) return found;
  }
  return undefined;
}

export function walking(m: ModuleBuilder): void {
  m.blocking("prewalk", [t.any, t.fun(1)], (p, ast, fun) => traverse(ast, mapping(p, fun), undefined));
  m.blocking("postwalk", [t.any, t.fun(1)], (p, ast, fun) => traverse(ast, undefined, mapping(p, fun)));
  m.blocking("prewalk", [t.any, t.any, t.fun(2)], (p, ast, acc, fun) => traverseWith(p, ast, acc, fun, undefined));
  m.blocking("postwalk", [t.any, t.any, t.fun(2)], (p, ast, acc, fun) => traverseWith(p, ast, acc, undefined, fun));
  m.blocking("traverse", [t.any, t.any, t.fun(2), t.fun(2)], traverseWith);
  m.pure("prewalker", [t.any], (ast) => list(preorder(ast)));
  m.pure("postwalker", [t.any], (ast) => list(postorder(ast)));
  m.blocking("path", [t.any, t.fun(1)], function* (p, ast, test) {
    return (yield* pathTo(p, ast, test, list([]))) ?? NIL;
  });
  m.blocking("update_meta", [t.any, t.any], function* (p, ast, fun) {
    return isTuple(ast, 3) && isList(ast[1]) ? [ast[0], call1(p, fun, ast[1]) ?? (yield), ast[2]] : ast;
  });
}
