/** The functions of `Enum` that gather items under keys. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { call1, type Blocking } from "../../../../runtime/stack.ts";
import { list, TermMap, type Term } from "../../../../runtime/terms.ts";
import { END, type Cursor } from "../cursor.ts";
import { reading } from "../enumerate.ts";
import { KeyIndex } from "../key_index.ts";

export function* groupBy(p: Process, items: Cursor, keyFun: Term, valueFun?: Term): Blocking {
  const index = new KeyIndex();
  const groups: Term[][] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const group = (groups[index.numberOf(call1(p, keyFun, item) ?? (yield))] ??= []);
    group.push(valueFun === undefined ? item : (call1(p, valueFun, item) ?? (yield)));
  }
  return TermMap.from(index.keys.map((key, i) => [key, list(groups[i]!)]));
}

function* frequencies(p: Process, items: Cursor, keyFun?: Term): Blocking {
  const index = new KeyIndex();
  const counts: number[] = [];
  for (let item; (item = items.next() ?? (yield)) !== END;) {
    const number = index.numberOf(keyFun === undefined ? item : (call1(p, keyFun, item) ?? (yield)));
    counts[number] = (counts[number] ?? 0) + 1;
  }
  return TermMap.from(index.keys.map((key, i) => [key, counts[i]!]));
}

export function grouping(m: ModuleBuilder): void {
  reading(m, "group_by", [t.fun()], groupBy);
  reading(m, "group_by", [t.fun(), t.any], groupBy);
  reading(m, "frequencies", [], frequencies);
  reading(m, "frequencies_by", [t.fun()], frequencies);
}
