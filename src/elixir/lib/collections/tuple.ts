import { add, multiply } from "../../../runtime/arithmetic.ts";
import { badarg } from "../../../runtime/errors.ts";
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { list, type Term } from "../../../runtime/terms.ts";

const MAX_SIZE = 2 ** 24 - 1;

// Elixir compiles most of these to built-in functions whose arguments come in another order, and errors name those.
const tuple = t.refusing("badarg", t.tuple);

function checkIndex(index: number, limit: number): number {
  if (index < 0 || index > limit) throw badarg(1, "out of range");
  return index;
}

export const tupleModule = elixirModule("Tuple", (m) => {
  const index = t.refusing("badarith", t.int);
  m.pure("to_list", [tuple], (items) => list(items));
  m.pure("append", [tuple, t.any], (items, item) => [...items, item]);
  m.pure("insert_at", [tuple, index, t.any], (items, at, item) =>
    items.toSpliced(checkIndex(at, items.length), 0, item),
  );
  m.pure("delete_at", [tuple, index], (items, at) => items.toSpliced(checkIndex(at, items.length - 1), 1));
  m.pure("duplicate", [t.any, t.refusing("badarg", t.int)], (item, size) =>
    Array.from({ length: checkIndex(size, MAX_SIZE) }, () => item),
  );
  m.pure("sum", [tuple], (items) => items.reduceRight<Term>(add, 0));
  m.pure("product", [tuple], (items) => items.reduceRight<Term>(multiply, 1));
});
