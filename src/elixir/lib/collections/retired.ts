/** `HashDict`, `HashSet`, `Dict` and `Set`, which older books use. Each is a thin cover over its successor. */
import type { LibraryModule } from "../../../runtime/modules.ts";
import { blockingFun, elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { apply, call2, type Blocking } from "../../../runtime/stack.ts";
import { alias, atom, bool, EMPTY, equals, ERROR, isList, list, OK, TermMap } from "../../../runtime/terms.ts";
import type { Term, Tuple } from "../../../runtime/terms.ts";
import { COLLECTABLE, ENUMERABLE, INSPECT } from "../../protocol.ts";
import { StructType } from "../../struct.ts";
import { toDoc } from "../reporting/inspect.ts";
import { concat } from "../reporting/inspect/doc.ts";
import { toItems } from "./enumerate.ts";
import { asSet, makeSet } from "./set_struct.ts";

/** Where a function's result holds a collection: nowhere, as a whole, or in these places of a tuple. */
type Holds = "none" | "whole" | readonly number[];

const DICT_FUNCTIONS: readonly (readonly [Holds, string])[] = [
  ["none", "fetch/2 fetch!/2 get/2 get/3 get_lazy/3 has_key?/2 keys/1 values/1 to_list/1"],
  ["whole", "delete/2 drop/2 take/2 put/3 put_new/3 put_new_lazy/3 update/4 update!/3 merge/2 merge/3"],
  [[1], "pop/2 pop/3 pop_lazy/3 get_and_update/3"],
  [[0, 1], "split/2"],
];
const SET_FUNCTIONS: readonly (readonly [Holds, string])[] = [
  ["none", "member?/2 size/1 to_list/1 equal?/2 subset?/2 disjoint?/2"],
  ["whole", "put/2 delete/2 union/2 intersection/2 difference/2"],
];
const OF_TWO = new Set(["merge", "equal?", "subset?", "disjoint?", "union", "intersection", "difference"]);

const HASH_DICT = new StructType("HashDict", { root: TermMap.empty, size: 0 });
const HASH_SET = new StructType("HashSet", { root: makeSet(TermMap.empty), size: 0 });
type Cover = typeof HASH_DICT;

const coverOf = (term: Term): Cover | undefined => [HASH_DICT, HASH_SET].find((type) => type.is(term));
const uncovered = (term: Term): Term => coverOf(term)?.get(term as TermMap, "root") ?? term;

function covered(type: Cover | undefined, root: Term): Term {
  return type?.make({ root, size: (asSet(root) ?? (root as TermMap)).size }) ?? root;
}

function* convert(p: Process, module: string, collection: Term): Blocking {
  return apply(p, alias(module), atom("new"), [uncovered(collection)]) ?? (yield);
}

function delegate(m: ModuleBuilder, table: typeof DICT_FUNCTIONS, successorFor: (first: Term) => string): void {
  for (const [holds, signatures] of table) {
    for (const [name, arity] of signatures.split(" ").map((signature) => signature.split("/") as [string, string])) {
      m.blocking(name, Array<t.Param<Term>>(Number(arity)).fill(t.any), function* (p, ...args) {
        const [successor, type] = [successorFor(args[0]!), coverOf(args[0]!)];
        args[0] = uncovered(args[0]!);
        if (OF_TWO.has(name)) args[1] = yield* convert(p, successor, args[1]!);
        const result = apply(p, alias(successor), atom(name), args) ?? (yield);
        if (typeof holds === "string") return holds === "whole" ? covered(type, result) : result;
        return (result as Tuple).map((part, i) => (holds.includes(i) ? covered(type, part) : part));
      });
    }
  }
}

function dictFunctions(m: ModuleBuilder): void {
  delegate(m, DICT_FUNCTIONS, (dict) => (isList(dict) ? "Keyword" : "Map"));
  m.blocking("size", [t.any], function* (p, dict) {
    return (yield* toItems(p, uncovered(dict))).length;
  });
  m.blocking("equal?", [t.any, t.any], function* (p, left, right) {
    return bool(equals(yield* convert(p, "Map", left), yield* convert(p, "Map", right)));
  });
}

const setFunctions = (m: ModuleBuilder): void => delegate(m, SET_FUNCTIONS, () => "MapSet");

function coverModules(name: string, type: Cover, functions: (m: ModuleBuilder) => void): LibraryModule[] {
  return [
    elixirModule(name, type.define, functions, (m) => m.pure("new", [], () => type.make({}))),
    ENUMERABLE.impl(name, (m) => {
      m.def("reduce", [type.param, t.any, t.any], (p, self, ...rest) =>
        ENUMERABLE.dispatch(p, "reduce", [uncovered(self), ...rest]),
      );
      m.def("member?", [type.param, t.any], (p, self, item) =>
        ENUMERABLE.dispatch(p, "member?", [uncovered(self), item]),
      );
      m.pure("count", [type.param], (self) => [OK, type.get(self, "size")]);
      m.pure("slice", [type.param], () => [ERROR, alias(`Enumerable.${name}`)]);
    }),
    COLLECTABLE.impl(name, (m) =>
      m.blocking("into", [type.param], function* (p, self) {
        const [start, collect] = (COLLECTABLE.dispatch(p, "into", [uncovered(self)]) ?? (yield)) as Tuple;
        const collector = blockingFun(2, function* (caller, acc, command) {
          const next = call2(caller, collect!, acc!, command!) ?? (yield);
          return command === atom("done") ? covered(type, next) : next;
        });
        return [start!, collector];
      }),
    ),
    INSPECT.impl(name, (m) =>
      m.blocking("inspect", [type.param, t.map], function* (p, self, opts) {
        return concat(`#${name}<`, yield* toDoc(p, list(yield* toItems(p, uncovered(self))), opts), ">");
      }),
    ),
  ];
}

export const retiredModules: readonly LibraryModule[] = [
  ...coverModules("HashDict", HASH_DICT, dictFunctions),
  ...coverModules("HashSet", HASH_SET, setFunctions),
  elixirModule("Dict", dictFunctions, (m) =>
    m.pure("empty", [t.any], (dict) => (isList(dict) ? EMPTY : covered(coverOf(dict), TermMap.empty))),
  ),
  elixirModule("Set", setFunctions),
];
