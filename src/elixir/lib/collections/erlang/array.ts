/** `:array`, as `{:array, size, fixed?, default, %{index => value}}`. The map holds no default values. */
import { badarg } from "../../../../runtime/errors.ts";
import { builtinModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  atoms,
  bool,
  equals,
  isBoolean,
  isTagged,
  list,
  TermMap,
  toArray,
  TRUE,
  UNDEFINED,
  type Entry,
  type Term,
} from "../../../../runtime/terms.ts";
import { foldEntries, mapEntries } from "./maps.ts";
import { orddictParam } from "./dicts.ts";

const a = atoms("array", "size", "fixed", "default");

interface Sparse {
  readonly size: number;
  readonly fixed: boolean;
  readonly absent: Term;
  readonly values: TermMap;
}

const BLANK: Sparse = { size: 0, fixed: false, absent: UNDEFINED, values: TermMap.empty };

const array = t.param("not an array", (term): Sparse | undefined => {
  if (!isTagged(term, a.array, 5)) return undefined;
  const [, size, fixed, absent, values] = term;
  return typeof size === "number" && values instanceof TermMap
    ? { size, fixed: fixed === TRUE, absent, values }
    : undefined;
});

const toTerm = ({ size, fixed, absent, values }: Sparse): Term => [a.array, size, bool(fixed), absent, values];

/** Later options override earlier ones. */
function withOptions(from: Sparse, options: Term): Sparse {
  return (toArray(options) ?? [options]).reduce<Sparse>((made, option) => {
    const size = t.nonNegative.read(isTagged(option, a.size, 2) ? option[1] : option);
    if (size !== undefined) return { ...made, size, fixed: true };
    if (option === a.fixed) return { ...made, fixed: true };
    if (isTagged(option, a.fixed, 2) && isBoolean(option[1])) return { ...made, fixed: option[1] === TRUE };
    if (isTagged(option, a.default, 2)) return { ...made, absent: option[1] };
    throw badarg();
  }, from);
}

function checkIndex(index: number, { size, fixed }: Sparse): void {
  if (fixed && index >= size) throw badarg();
}

function set(to: Sparse, [index, value]: Entry): Sparse {
  if (typeof index !== "number" || index < 0) throw badarg();
  checkIndex(index, to);
  const values = equals(value, to.absent) ? to.values.delete(index) : to.values.set(index, value);
  return { ...to, size: Math.max(to.size, index + 1), values };
}

function allEntries({ size, values, absent }: Sparse): Entry[] {
  return Array.from({ length: size }, (_, index) => [index, values.get(index) ?? absent]);
}

function setEntries({ values }: Sparse): Entry[] {
  return values.entries().sort(([left], [right]) => Number(left) - Number(right));
}

const sparseSize = (from: Sparse): number => Number(setEntries(from).at(-1)?.[0] ?? -1) + 1;

function resize(size: number, from: Sparse): Term {
  return toTerm({
    ...from,
    size,
    values: TermMap.from(from.values.entries().filter(([index]) => Number(index) < size)),
  });
}

function traversals(m: ModuleBuilder, prefix: string, entriesOf: (from: Sparse) => Entry[]): void {
  m.pure(`${prefix}to_list`, [array], (from) => list(entriesOf(from).map(([, value]) => value)));
  m.pure(`${prefix}to_orddict`, [array], (from) => list(entriesOf(from)));
  m.blocking(`${prefix}foldl`, [t.fun(3), t.any, array], (p, fun, acc, from) =>
    foldEntries(p, fun, acc, entriesOf(from)),
  );
  m.blocking(`${prefix}foldr`, [t.fun(3), t.any, array], (p, fun, acc, from) =>
    foldEntries(p, fun, acc, entriesOf(from).reverse()),
  );
  m.blocking(`${prefix}map`, [t.fun(2), array], function* (p, fun, from) {
    return toTerm((yield* mapEntries(p, fun, entriesOf(from))).reduce(set, from));
  });
}

export const arrayModule = builtinModule("array", (m) => {
  const absentValue = t.optional(t.any, UNDEFINED);
  m.pure("new", [t.optional(t.any, list([]))], (options) => toTerm(withOptions(BLANK, options)));
  m.pure("new", [t.nonNegative, t.any], (size, options) =>
    toTerm(withOptions({ ...BLANK, size, fixed: true }, options)),
  );
  m.pure("from_list", [t.array, absentValue], (items, absent) =>
    toTerm(items.reduce<Sparse>((made, item, index) => set(made, [index, item]), { ...BLANK, absent })),
  );
  m.pure("from_orddict", [orddictParam, absentValue], (entries, absent) =>
    toTerm(entries.reduce(set, { ...BLANK, absent })),
  );

  m.pure("get", [t.nonNegative, array], (index, from) => {
    checkIndex(index, from);
    return from.values.get(index) ?? from.absent;
  });
  m.pure("set", [t.nonNegative, t.any, array], (index, value, to) => toTerm(set(to, [index, value])));
  m.pure("reset", [t.nonNegative, array], (index, from) =>
    toTerm({ ...set(from, [index, from.absent]), size: from.size }),
  );
  m.pure("size", [array], ({ size }) => size);
  m.pure("sparse_size", [array], sparseSize);
  m.pure("default", [array], ({ absent }) => absent);
  m.pure("is_array", [t.any], (term) => bool(array.read(term) !== undefined));
  m.pure("is_fix", [array], ({ fixed }) => bool(fixed));
  m.pure("fix", [array], (from) => toTerm({ ...from, fixed: true }));
  m.pure("relax", [array], (from) => toTerm({ ...from, fixed: false }));
  m.pure("resize", [array], (from) => resize(sparseSize(from), from));
  m.pure("resize", [t.nonNegative, array], resize);
  traversals(m, "", allEntries);
  traversals(m, "sparse_", setEntries);
});
