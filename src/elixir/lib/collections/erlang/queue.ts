/** `:queue`: `{rear, front}`, the rear newest first. Programs print it, so its halves are kept as the BEAM keeps them. */
import { badarg, error } from "../../../../runtime/errors.ts";
import { builtinModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, type Blocking } from "../../../../runtime/stack.ts";
import {
  atoms,
  bool,
  Cons,
  EMPTY,
  equals,
  isList,
  isTuple,
  list,
  listLength,
  toArray,
  type Term,
} from "../../../../runtime/terms.ts";
import { ListCursor } from "../cursor.ts";
import { reduce } from "../enum/folding.ts";
import { readyItems } from "../enumerate.ts";
import { dropCells, listIncludes, reverseOnto, takeCells } from "../list/cells.ts";
import { filterMap, firstWhere, isTrue } from "./predicates.ts";

const a = atoms("empty", "value");

type Queue = readonly [rear: Term, front: Term];

const NEW: Queue = [EMPTY, EMPTY];
const queue = t.param("not a queue", (term): Queue | undefined =>
  isTuple(term, 2) && isList(term[0]) && isList(term[1]) ? term : undefined,
);

/** The same items the other way round, which turns each operation on one end into that on the other. */
const flip = ([rear, front]: Queue): Queue => [front, rear];
const itemsOf = ([rear, front]: Queue): Term[] => [...readyItems(front)!, ...readyItems(rear)!.toReversed()];
const isSingle = (items: Term): boolean => items instanceof Cons && items.tail === EMPTY;

/** Moves the older part of a rear to an empty front. */
function refill(rear: Term): Queue {
  const kept = Math.floor(listLength(rear) / 2);
  return [takeCells(rear, kept), reverseOnto(dropCells(rear, kept), EMPTY)];
}

function balanced(rear: Term, front: Term): Queue {
  return front === EMPTY ? refill(rear) : rear === EMPTY ? flip(refill(front)) : [rear, front];
}

function push(item: Term, [rear, front]: Queue): Queue {
  return front === EMPTY && isSingle(rear) ? [list([item]), rear] : [new Cons(item, rear), front];
}

function shift([rear, front]: Queue): readonly [item: Term, rest: Queue] | undefined {
  if (front instanceof Cons) return [front.head, front.tail === EMPTY ? refill(rear) : [rear, front.tail]];
  if (!(rear instanceof Cons)) return undefined;
  if (rear.tail === EMPTY) return [rear.head, NEW];
  return shiftOldest(list([rear.head]), reverseOnto(rear.tail, EMPTY) as Cons);
}

const shiftOldest = (rear: Term, front: Cons): readonly [Term, Queue] => [front.head, [rear, front.tail]];

function peek(from: Queue): Term | undefined {
  return from[1] instanceof Cons ? from[1].head : shift(from)?.[0];
}

function required<T>(found: T | undefined): T {
  if (found === undefined) throw error(a.empty);
  return found;
}

/** The functions of one end, under all their names. `turn` brings that end to the front. */
function end(
  m: ModuleBuilder,
  suffix: string,
  turn: (from: Queue) => Queue,
  getters: string[],
  droppers: string[],
): void {
  m.pure(`in${suffix}`, [t.any, queue], (item, to) => turn(push(item, turn(to))));
  m.pure(`out${suffix}`, [queue], (from) => {
    const taken = shift(turn(from));
    return taken === undefined ? [a.empty, from] : [[a.value, taken[0]], turn(taken[1])];
  });
  m.pure(`peek${suffix}`, [queue], (from) => {
    const item = peek(turn(from));
    return item === undefined ? a.empty : [a.value, item];
  });
  for (const name of getters) m.pure(name, [queue], (from) => required(peek(turn(from))));
  for (const name of droppers) m.pure(name, [queue], (from) => turn(required(shift(turn(from)))[1]));
  m.pure(`delete${suffix}`, [t.any, queue], (unwanted, from) =>
    turn(
      removeAt(
        turn(from),
        itemsOf(turn(from)).findIndex((item) => equals(item, unwanted)),
      ),
    ),
  );
  m.blocking(`delete_with${suffix}`, [t.fun(1), queue], function* (p, fun, from) {
    return turn(removeAt(turn(from), yield* firstWhere(p, itemsOf(turn(from)), fun, true)));
  });
}

function removeAt(from: Queue, index: number): Queue {
  const items = itemsOf(from);
  if (index < 0 || index >= items.length) return from;
  const inFront = listLength(from[1]) - (index < listLength(from[1]) ? 1 : 0);
  items.splice(index, 1);
  return balanced(list(items.slice(inFront).reverse()), list(items.slice(0, inFront)));
}

/** Rebuilds each half on its own, from the oldest item to the newest. */
function* rebuild([rear, front]: Queue, change: (items: readonly Term[]) => Blocking<Term[]>): Blocking {
  const older = yield* change(readyItems(front)!);
  const newer = yield* change(readyItems(rear)!.toReversed());
  return balanced(list(newer.reverse()), list(older));
}

/** The fun answers a boolean, or a list of items to put in the item's place. */
function* filter(p: Process, items: readonly Term[], fun: Term): Blocking<Term[]> {
  const kept: Term[] = [];
  for (const item of items) {
    const answer = call1(p, fun, item) ?? (yield);
    for (const each of toArray(answer) ?? (isTrue(answer) ? [item] : [])) kept.push(each);
  }
  return kept;
}

const fromList = (items: readonly Term[]): Queue => flip(refill(list(items)));

export const queueModule = builtinModule("queue", (m) => {
  m.pure("new", [], () => NEW);
  m.pure("from_list", [t.array], fromList);
  m.pure("to_list", [queue], (from) => list(itemsOf(from)));
  m.pure("is_queue", [t.any], (term) => bool(queue.read(term) !== undefined));
  m.pure("is_empty", [queue], ([rear, front]) => bool(rear === EMPTY && front === EMPTY));
  m.pure("len", [queue], ([rear, front]) => listLength(rear) + listLength(front));
  m.pure("member", [t.any, queue], (item, [rear, front]) =>
    bool(listIncludes(rear, item) || listIncludes(front, item)),
  );
  m.pure("reverse", [queue], flip);

  end(m, "", (from) => from, ["get", "head"], ["drop", "tail"]);
  end(m, "_r", flip, ["get_r", "last", "daeh"], ["drop_r", "init", "liat", "lait"]);
  m.pure("cons", [t.any, queue], (item, to) => flip(push(item, flip(to))));
  m.pure("snoc", [queue, t.any], (to, item) => push(item, to));

  m.pure("join", [queue, queue], (first, second) => {
    if (equals(second, NEW) || equals(first, NEW)) return equals(second, NEW) ? first : second;
    return [second[0], list(itemsOf(first), second[1])];
  });
  m.pure("split", [t.nonNegative, queue], (count, from) => {
    const items = itemsOf(from);
    if (count > items.length) throw badarg();
    return [fromList(items.slice(0, count)), fromList(items.slice(count))];
  });

  m.blocking("filter", [t.fun(1), queue], (p, fun, from) => rebuild(from, (items) => filter(p, items, fun)));
  m.blocking("filtermap", [t.fun(1), queue], (p, fun, from) => rebuild(from, (items) => filterMap(p, items, fun)));
  m.blocking("fold", [t.fun(2), t.any, queue], (p, fun, acc, from) =>
    reduce(p, new ListCursor(list(itemsOf(from))), acc, fun),
  );
  for (const [name, wanted] of [
    ["any", true],
    ["all", false],
  ] as const) {
    m.blocking(name, [t.fun(1), queue], function* (p, fun, from) {
      const items = itemsOf(from);
      return bool((yield* firstWhere(p, items, fun, wanted)) < items.length === wanted);
    });
  }
});
