/** The process dictionary. */
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { atom, equals, list, TermMap, UNDEFINED, type Term } from "../../runtime/terms.ts";

export const ANCESTORS = atom("$ancestors");
export const CALLERS = atom("$callers");
export const INITIAL_CALL = atom("$initial_call");
export const LABEL = atom("$process_label");

/** Returns the old value. */
export function put(p: Process, key: Term, value: Term): Term | undefined {
  const old = p.dictionary.get(key);
  p.dictionary = p.dictionary.set(key, value);
  return old;
}

/** Returns the old value. */
export function erase(p: Process, key: Term): Term | undefined {
  const old = p.dictionary.get(key);
  p.dictionary = p.dictionary.delete(key);
  return old;
}

export function dictionaryFunctions(m: ModuleBuilder): void {
  m.def("put", [t.any, t.any], (p, key, value) => put(p, key, value) ?? UNDEFINED);
  m.def("get", [t.any], (p, key) => p.dictionary.get(key) ?? UNDEFINED);
  m.def("get", [], (p) => list(p.dictionary.entries()));
  m.def("get_keys", [], (p) => list(p.dictionary.keys()));
  m.def("get_keys", [t.any], (p, wanted) =>
    list(p.dictionary.entries().flatMap(([key, value]) => (equals(value, wanted) ? [key] : []))),
  );
  m.def("erase", [t.any], (p, key) => erase(p, key) ?? UNDEFINED);
  m.def("erase", [], (p) => {
    const entries = list(p.dictionary.entries());
    p.dictionary = TermMap.empty;
    return entries;
  });
}
