/** The part of `:erlang` that is the language: operators, tuples, funs and raising. */
import { badarg, error, exit, Raised } from "../../../runtime/errors.ts";
import { builtinModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { apply, call } from "../../../runtime/stack.ts";
import { atom, bool, isTuple, list, toArray, type Term, type Tuple } from "../../../runtime/terms.ts";
import { defineOperators } from "./operators.ts";
import { FUN_INFO_KEY, funInfo, funInfoList } from "./function.ts";

function argumentList(args: Term, position: number): Term[] {
  const items = toArray(args);
  if (items === undefined) throw badarg(position, "not a list");
  return items;
}

/** `:erlang` and `Kernel` have these alike. They are raw, since they must not stand in a stack trace themselves. */
export function defineControl(m: ModuleBuilder): void {
  m.raw("apply", 2, (p, fun, args) => call(p, fun, argumentList(args, 2)));
  m.raw("apply", 3, (p, module, name, args) => apply(p, module, name, argumentList(args, 3)));
  m.raw("exit", 1, (_p, reason) => {
    throw exit(reason);
  });
  m.raw("throw", 1, (_p, value) => {
    throw new Raised("throw", value);
  });
}

/** The index from 0 of a position from 1, which may be up to `size`. */
function indexIn(position: number, size: number): number {
  if (position < 1 || position > size) throw badarg(1, "out of range");
  return position - 1;
}

export function setElement(position: number, tuple: Tuple, value: Term): Tuple {
  return tuple.with(indexIn(position, tuple.length), value);
}

const MAX_TUPLE = 2 ** 24;
const tupleSize = t.param("out of range", (term) =>
  typeof term === "number" && term >= 0 && term < MAX_TUPLE ? term : undefined,
);

export const erlangModule = builtinModule("erlang", defineOperators, defineControl, (m) => {
  for (const arity of [1, 2, 3]) {
    m.raw("error", arity, (_p, reason) => {
      throw error(reason);
    });
  }
  m.pure("raise", [t.any, t.any, t.any], (kind, reason, trace) => {
    const name = t.oneOf("error", "exit", "throw").read(kind);
    if (name === undefined || !toArray(trace)?.every((entry) => isTuple(entry))) return atom("badarg");
    throw Raised.withTrace(name, reason, trace);
  });

  m.pure("tuple_to_list", [t.tuple], (tuple) => list(tuple));
  m.pure("list_to_tuple", [t.array], (items) => items);
  m.def("append", [t.any, t.any], (p, ...lists) => apply(p, atom("erlang"), atom("++"), lists));
  m.def("subtract", [t.any, t.any], (p, ...lists) => apply(p, atom("erlang"), atom("--"), lists));
  m.pure("is_record", [t.any, t.atom], (term, tag) => bool(isTuple(term) && term[0] === tag));
  m.pure("is_record", [t.any, t.atom, t.int], (term, tag, size) =>
    bool(isTuple(term) && term[0] === tag && term.length === size),
  );
  m.pure("setelement", [t.int, t.tuple, t.any], setElement);
  m.pure("append_element", [t.tuple, t.any], (tuple, value) => [...tuple, value]);
  m.pure("insert_element", [t.int, t.tuple, t.any], (at, tuple, value) =>
    tuple.toSpliced(indexIn(at, tuple.length + 1), 0, value),
  );
  m.pure("delete_element", [t.int, t.tuple], (at, tuple) => tuple.toSpliced(indexIn(at, tuple.length), 1));
  m.pure("make_tuple", [tupleSize, t.any, t.optional(t.array, list([]))], (size, value, entries) => {
    const tuple = Array.from({ length: size }, () => value);
    for (const entry of entries) {
      if (!isTuple(entry, 2) || typeof entry[0] !== "number") throw badarg();
      tuple[indexIn(entry[0], size)] = entry[1];
    }
    return tuple;
  });

  m.def("make_fun", [t.atom, t.atom, t.nonNegative], (p, module, name, arity) =>
    p.runtime.modules.capture(module, name, arity),
  );
  m.def("function_exported", [t.atom, t.atom, t.int], (p, module, name, arity) =>
    bool(p.runtime.modules.isExported(module, name, arity)),
  );
  m.def("module_loaded", [t.atom], (p, module) => bool(p.runtime.modules.has(module)));
  m.pure("fun_info", [t.fun()], funInfoList);
  m.pure("fun_info", [t.fun(), FUN_INFO_KEY], (fun, key) => [atom(key), funInfo(fun)[key]]);
});
