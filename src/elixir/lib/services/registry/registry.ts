/** `Registry`. */
import { matchSpec, type MatchSpec } from "../../../../otp/ets/match_spec.ts";
import { select, selectRows } from "../../../../otp/ets/selecting.ts";
import { badarg, functionClause } from "../../../../runtime/errors.ts";
import { send } from "../../../../runtime/messages.ts";
import { elixirModule, nativeFun, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, call0, call1, type Blocking } from "../../../../runtime/stack.ts";
import { alias, Atom, atom, atoms, ERROR, INFINITY, isTuple, keywordGet, list } from "../../../../runtime/terms.ts";
import {
  NIL,
  OK,
  TermMap,
  toArray,
  TRUE,
  truthy,
  UNDEFINED,
  type Result,
  type Term,
} from "../../../../runtime/terms.ts";
import { argumentError } from "../../../struct.ts";
import { callServer } from "../../concurrency/gen_server.ts";
import { entriesOf, metaTable, type Entry, type Holder } from "./entries.ts";
import { startRegistry } from "./tree.ts";
import { show } from "../../reporting/inspect.ts";

const a = atoms("already_registered", "yes", "no", "_", "lock", "unlock");

function registering(m: ModuleBuilder): void {
  m.def("register", [t.atom, t.any, t.any], (p, name, key, value) => {
    const entries = entriesOf(p, name);
    const rival = entries.register(p, key, value);
    return rival === undefined ? [OK, entries.partitionOf(p.pid).server] : [ERROR, [a.already_registered, rival]];
  });
  m.def("unregister", [t.atom, t.any], unregister);
  m.def("unregister_match", [t.atom, t.any, t.any, t.options], (p, name, key, pattern, guards) => {
    entriesOf(p, name).unregister(p, key, matcher(p, pattern, guards));
    return OK;
  });
  m.blocking("update_value", [t.atom, t.any, t.fun(1)], function* (p, name, key, fun) {
    const entries = entriesOf(p, name);
    if (!entries.unique) throw argumentError("Registry.update_value/3 is not supported for duplicate registries");
    const [pid, old] = entries.lookup(key)[0] ?? [];
    if (pid !== p.pid || old === undefined) return ERROR;
    const value = call1(p, fun, old) ?? (yield);
    entries.put(p, key, value);
    return [value, old];
  });
}

function unregister(p: Process, name: Atom, key: Term): Term {
  entriesOf(p, name).unregister(p, key);
  return OK;
}

function compile(spec: Term): MatchSpec {
  const compiled = matchSpec.read(spec);
  if (compiled === undefined) throw badarg(2, matchSpec.problem).leave(atom("ets"), atom("select"), [NIL, spec]);
  return compiled;
}

function matcher(p: Process, pattern: Term, guards: Term): (entry: Entry) => boolean {
  const spec = compile(list([[[a._, [a._, pattern]], guards, list([TRUE])]]));
  return (entry) => spec.run(p, entry) === TRUE;
}

/** A program's patterns are `{key, pid, value}`, and the rows `{key, {pid, value}}`. */
function overRows(given: Term, caller: string): MatchSpec {
  const clauses = toArray(given)!.map((clause) => {
    if (isTuple(clause, 3) && isTuple(clause[0], 3)) return [[clause[0][0], clause[0].slice(1)], clause[1], clause[2]];
    throw argumentError(`invalid match specification in Registry.${caller}/2: ${show(given)}`);
  });
  return compile(list(clauses));
}

function querying(m: ModuleBuilder): void {
  const matching = (p: Process, name: Atom, key: Term, pattern: Term, guards: Term): Holder[] => {
    const matches = matcher(p, pattern, guards);
    return entriesOf(p, name)
      .batches(key)
      .flat()
      .filter((holder) => matches([key, holder]));
  };
  m.def("lookup", [t.atom, t.any], (p, name, key) => list(entriesOf(p, name).lookup(key)));
  m.def("match", [t.atom, t.any, t.any, t.options], (...args) => list(matching(...args)));
  m.def("count_match", [t.atom, t.any, t.any, t.options], (...args) => matching(...args).length);
  m.def("count", [t.atom], (p, name) =>
    entriesOf(p, name)
      .tables()
      .reduce((sum, rows) => sum + rows.size, 0),
  );
  m.def("select", [t.atom, t.list], (p, name, given) => {
    const spec = overRows(given, "select");
    return list(
      entriesOf(p, name)
        .tables()
        .flatMap((rows) => select(p, rows, spec)),
    );
  });
  m.def("count_select", [t.atom, t.list], (p, name, given) => {
    const spec = overRows(given, "count_select");
    return entriesOf(p, name)
      .tables()
      .flatMap((rows) => selectRows(p, rows, spec)).length;
  });
  m.def("keys", [t.atom, t.pid], (p, name, pid) => {
    const keys = entriesOf(p, name).keysOf(pid);
    return list(pid.process === undefined ? [] : keys.toReversed());
  });
  m.def("values", [t.atom, t.any, t.pid], (p, name, key, pid) =>
    list(
      entriesOf(p, name)
        .batches(key)
        .flat()
        .flatMap(([holder, value]) => (holder === pid ? [value] : [])),
    ),
  );
}

const callback = t.param("not a callback", (term) => t.fun(1).read(term) ?? (isTuple(term, 3) ? term : undefined));

function deliverTo(p: Process, target: Term, holders: readonly Holder[]): Result {
  if (!isTuple(target, 3)) return call1(p, target, list(holders));
  return apply(p, target[0], target[1], [list(holders), ...(toArray(target[2]) ?? [])]);
}

/** The callback runs in the caller, once for each partition that has entries; or, in parallel, in a task for each. */
function* dispatch(p: Process, name: Atom, key: Term, target: Term, options: Term): Blocking {
  const entries = entriesOf(p, name);
  const batches = entries.batches(key).reverse();
  if (entries.unique || entries.partitionCount === 1 || !truthy(keywordGet(options, "parallel"))) {
    for (const batch of batches) void (deliverTo(p, target, batch) ?? (yield));
    return OK;
  }
  const tasks: Term[] = [];
  for (const batch of batches) {
    tasks.push(
      apply(p, alias("Task"), atom("async"), [nativeFun(0, (task) => deliverTo(task, target, batch))]) ?? (yield),
    );
  }
  void (apply(p, alias("Task"), atom("await_many"), [list(tasks), INFINITY]) ?? (yield));
  return OK;
}

function metadata(m: ModuleBuilder): void {
  const key = t.param("not an atom or a tuple", (term) => (term instanceof Atom || isTuple(term) ? term : undefined));
  m.def("meta", [t.atom, key], (p, name, wanted) => {
    const hint =
      ". Either the registry name is invalid or the registry is not running, possibly because its application isn't started";
    const row = metaTable(p, name, hint).rows.lookup(wanted)[0];
    return row === undefined ? ERROR : [OK, row[1]!];
  });
  m.def("put_meta", [t.atom, key, t.any], (p, name, ...row) => {
    metaTable(p, name).rows.insert(row);
    return OK;
  });
  m.def("delete_meta", [t.atom, key], (p, name, unwanted) => {
    metaTable(p, name).rows.delete(unwanted);
    return OK;
  });
}

/** `{registry, key}` or `{registry, key, value}`. */
const viaName = t.param("not a name in a registry", (term) =>
  (isTuple(term, 2) || isTuple(term, 3)) && term[0] instanceof Atom
    ? { name: term[0], key: term[1], value: (term as readonly Term[])[2] ?? NIL }
    : undefined,
);

/** What makes `{:via, Registry, name}` work. */
function naming(m: ModuleBuilder): void {
  m.def("whereis_name", [viaName], (p, { name, key }) => {
    const entries = entriesOf(p, name);
    if (!entries.unique) throw argumentError(":via is not supported for duplicate registries");
    return entries.lookup(key)[0]?.[0] ?? UNDEFINED;
  });
  m.def("register_name", [viaName, t.pid], (p, { name, key, value }, pid) => {
    if (pid !== p.pid) throw functionClause();
    return entriesOf(p, name).register(p, key, value) === undefined ? a.yes : a.no;
  });
  m.def("unregister_name", [viaName], (p, { name, key }) => unregister(p, name, key));
  m.def("send", [viaName, t.any], (p, { name, key }, message) => {
    const pid = entriesOf(p, name).lookup(key)[0]?.[0];
    if (pid === undefined) throw badarg();
    send(p, pid, message);
    return message;
  });
}

export const registry = elixirModule("Registry", registering, querying, metadata, naming, (m) => {
  m.blocking("start_link", [t.list], startRegistry);
  m.pure("child_spec", [t.list], (options) => {
    const start = [m.name, atom("start_link"), list([options])];
    return TermMap.of({ id: keywordGet(options, "name") ?? m.name, start, type: atom("supervisor") });
  });
  m.blocking("dispatch", [t.atom, t.any, callback, t.options], dispatch);
  m.blocking("lock", [t.atom, t.any, t.fun(0)], function* (p, name, key, fun) {
    const pid = entriesOf(p, name).partitionOfKey(key).server;
    const ticket = callServer(p, pid, [a.lock, key]) ?? (yield);
    try {
      return call0(p, fun) ?? (yield);
    } finally {
      send(p, pid, [a.unlock, ticket]);
    }
  });
});
