/** The functions of `Enum` that order items or pick the extreme ones. Of equal items, the first wins. */
import { functionClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call0, call1, type Blocking } from "../../../../runtime/stack.ts";
import { Atom, compare, Fun, list, truthy, type Term } from "../../../../runtime/terms.ts";
import { END, type Cursor } from "../cursor.ts";
import { read, reading, toItems } from "../enumerate.ts";
import { emptyError } from "../errors.ts";
import { byFun, byModule, sorterParam, sortWith, type Direction, type Precedence } from "../ordering.ts";
import { asSpan } from "../range.ts";

interface Contest {
  readonly keyFun?: Term;
  readonly sorter?: Fun | Atom;
  readonly onEmpty?: Fun;
}

/** The optional last arguments: a sorter, a fun to call when there are no items, or both. */
function readContest(keyFun: Term | undefined, [first, second]: readonly Term[]): Contest {
  const [sorter, onEmpty] = second === undefined && isFun(first, 0) ? [undefined, first] : [first, second];
  if (sorter !== undefined && !(sorter instanceof Atom) && !isFun(sorter, 2)) throw functionClause();
  if (onEmpty !== undefined && !isFun(onEmpty, 0)) throw functionClause();
  return { keyFun, sorter, onEmpty };
}

function isFun(term: Term | undefined, arity: number): term is Fun & { readonly checkedArity: true } {
  return term instanceof Fun && term.arity === arity;
}

function* noItems(p: Process, onEmpty: Fun | undefined): Blocking {
  if (onEmpty === undefined) throw emptyError();
  return call0(p, onEmpty) ?? (yield);
}

function precedenceOf(sorter: Fun | Atom | undefined, direction: Direction): Precedence | undefined {
  return sorter instanceof Atom ? byModule(sorter, direction) : sorter && byFun(sorter);
}

/** The item that would come first in this direction. */
function* extreme(p: Process, items: Cursor, direction: Direction, { keyFun, sorter, onEmpty }: Contest): Blocking {
  const precedence = precedenceOf(sorter, direction);
  const sign = direction === "asc" ? 1 : -1;
  let best: Term | undefined;
  let bestKey: Term | undefined;
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const key: Term = keyFun === undefined ? item : (call1(p, keyFun, item) ?? (yield));
    if (bestKey !== undefined) {
      if (precedence === undefined) {
        if (sign * compare(bestKey, key) <= 0) continue;
      } else if (precedence.passes(precedence.test(p, bestKey, key) ?? (yield))) continue;
    }
    best = item;
    bestKey = key;
  }
  return best ?? (yield* noItems(p, onEmpty));
}

function lessByModule(module: Atom): Precedence {
  const { test, passes } = byModule(module, "desc");
  return { test, passes: (answer) => !passes(answer) };
}

/** Here the sorter is a strict "less than", and may answer any term. */
function* bothExtremes(p: Process, items: Cursor, { keyFun, sorter, onEmpty }: Contest): Blocking {
  const less = sorter instanceof Atom ? lessByModule(sorter) : sorter && { ...byFun(sorter), passes: truthy };
  let [min, max, minKey, maxKey]: (Term | undefined)[] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const key: Term = keyFun === undefined ? item : (call1(p, keyFun, item) ?? (yield));
    if (minKey === undefined || maxKey === undefined) [min, max, minKey, maxKey] = [item, item, key, key];
    else if (less ? less.passes(less.test(p, key, minKey) ?? (yield)) : compare(key, minKey) < 0)
      [min, minKey] = [item, key];
    else if (less ? less.passes(less.test(p, maxKey, key) ?? (yield)) : compare(maxKey, key) < 0)
      [max, maxKey] = [item, key];
  }
  return min === undefined || max === undefined ? yield* noItems(p, onEmpty) : [min, max];
}

/** In plain term order only a range's two ends can win, however long it is. */
function contenders(enumerable: Term, { keyFun, sorter }: Contest): Term {
  const span = keyFun === undefined && sorter === undefined ? asSpan(enumerable) : undefined;
  return span === undefined || span.size === 0 ? enumerable : list([span.first, span.final]);
}

function declareExtreme(
  m: ModuleBuilder,
  name: string,
  pick: (p: Process, items: Cursor, contest: Contest) => Blocking,
): void {
  const run = (p: Process, enumerable: Term, contest: Contest): Blocking =>
    read({ p }, contenders(enumerable, contest), (items) => pick(p, items, contest));
  for (const extras of [[], [t.any], [t.any, t.any]]) {
    m.blocking(name, [t.any, ...extras], (p, enumerable, ...rest) => run(p, enumerable, readContest(undefined, rest)));
    m.blocking(`${name}_by`, [t.any, t.fun(1), ...extras], (p, enumerable, keyFun, ...rest) =>
      run(p, enumerable, readContest(keyFun, rest)),
    );
  }
}

export function sorting(m: ModuleBuilder): void {
  m.blocking("sort", [t.any, sorterParam], function* (p, enumerable, sorter) {
    const items = yield* toItems(p, enumerable);
    return list(yield* sortWith(p, items, items, sorter));
  });
  reading(m, "sort_by", [t.any, sorterParam], function* (p, source, keyFun, sorter) {
    const items: Term[] = [];
    const keys: Term[] = [];
    for (let item; (item = source.next() ?? (yield)) !== END;) {
      items.push(item);
      keys.push(call1(p, keyFun, item) ?? (yield));
    }
    return list(yield* sortWith(p, items, keys, sorter));
  });
  declareExtreme(m, "min", (p, items, contest) => extreme(p, items, "asc", contest));
  declareExtreme(m, "max", (p, items, contest) => extreme(p, items, "desc", contest));
  declareExtreme(m, "min_max", bothExtremes);
}
