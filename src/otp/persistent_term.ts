/** `:persistent_term`: terms that belong to a node, and to no process. */
import { badarg } from "../runtime/errors.ts";
import { builtinModule } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import { bool, list, OK, TermMap, type Term } from "../runtime/terms.ts";
import { wordsOf } from "./process/memory.ts";
import { TermTable } from "./term_table.ts";

const stored = (): TermTable<Term> => new TermTable();

export const persistentTerm = builtinModule("persistent_term", (m) => {
  m.def("put", [t.any, t.any], (p, key, value) => {
    p.node.state(stored).set(key, value);
    return OK;
  });
  m.def("get", [], (p) => list(p.node.state(stored).entries()));
  m.def("get", [t.any], (p, key) => {
    const value = p.node.state(stored).get(key);
    if (value === undefined) throw badarg(1, "no persistent term stored with this key");
    return value;
  });
  m.def("get", [t.any, t.any], (p, key, fallback) => p.node.state(stored).get(key) ?? fallback);
  m.def("erase", [t.any], (p, key) => bool(p.node.state(stored).delete(key)));
  m.def("info", [], (p) => {
    const entries = p.node.state(stored).entries();
    return TermMap.of({ count: entries.length, memory: wordsOf(entries) * 8 });
  });
});
