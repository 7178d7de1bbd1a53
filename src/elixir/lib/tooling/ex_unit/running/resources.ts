/** What a test leaves to be cleaned up: its `on_exit` callbacks and its supervised processes. */
import type { ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { link, unlink } from "../../../../../runtime/signals.ts";
import { apply, type Blocking } from "../../../../../runtime/stack.ts";
import {
  alias,
  atom,
  EMPTY,
  equals,
  ERROR,
  isTagged,
  isTuple,
  keyword,
  OK,
  Pid,
  toArray,
  toText,
} from "../../../../../runtime/terms.ts";
import type { Term, Tuple } from "../../../../../runtime/terms.ts";
import { argumentError, runtimeError } from "../../../../struct.ts";
import { formatExit } from "../../../reporting/exception.ts";
import { inspect } from "../../../reporting/inspect.ts";

export interface Resources {
  /** In the order of their registration. */
  readonly onExit: { readonly name: Term; fun: Term }[];
  supervisor: Pid | undefined;
}

/** Of each process that runs a test or a `setup_all`. */
export const testProcesses = (): WeakMap<Process, Resources> => new WeakMap();

const NOT_FOUND: Term = [ERROR, atom("not_found")];

function resourcesOf(p: Process, caller: string): Resources {
  const resources = p.runtime.state(testProcesses).get(p);
  if (resources === undefined) throw argumentError(`${caller} can only be invoked from the test process`);
  return resources;
}

function* supervisor(p: Process, name: string, ...args: Term[]): Blocking {
  return apply(p, alias("Supervisor"), atom(name), args) ?? (yield);
}

/** It is the test's child, so it stops its own children, last first, when the test ends. */
export function* testSupervisor(p: Process): Blocking<Pid> {
  const resources = resourcesOf(p, "start_supervised/2");
  const options = keyword({ strategy: atom("one_for_one"), max_restarts: 1_000_000, max_seconds: 1 });
  resources.supervisor ??= ((yield* supervisor(p, "start_link", EMPTY, options)) as Tuple)[1] as Pid;
  return resources.supervisor;
}

function* startSupervised(p: Process, child: Term, overrides: Term): Blocking {
  const parent = yield* testSupervisor(p);
  return yield* supervisor(p, "start_child", parent, yield* supervisor(p, "child_spec", child, overrides));
}

function* startOrRaise(p: Process, child: Term, overrides: Term): Blocking {
  const started = (yield* startSupervised(p, child, overrides)) as Tuple;
  const error = started[1]!;
  if (started[0] === OK) return error;
  const cause = isTuple(error, 2) && isTuple(error[1]) ? error[0] : [atom("start_spec"), error];
  const reason = yield* formatExit(p, isTagged(cause, atom("EXIT"), 2) ? cause[1] : cause);
  throw runtimeError(toText(`failed to start child with the spec ${yield* inspect(p, child)}.\nReason: ${reason}`));
}

function* stopSupervised(p: Process, id: Term): Blocking {
  const parent = resourcesOf(p, "stop_supervised/1").supervisor;
  if (parent === undefined) return NOT_FOUND;
  const children = toArray(yield* supervisor(p, "which_children", parent)) as Tuple[];
  const pid = children.find((child) => equals(child[0]!, id))?.[1];
  if (pid instanceof Pid) unlink(p, pid);
  const stopped = yield* supervisor(p, "terminate_child", parent, id);
  if (stopped === OK) yield* supervisor(p, "delete_child", parent, id);
  return stopped;
}

function onExit(p: Process, name: Term, fun: Term): Term {
  const callbacks = resourcesOf(p, "on_exit/2 callback").onExit;
  const known = callbacks.find((each) => equals(each.name, name));
  if (known === undefined) callbacks.push({ name, fun });
  else known.fun = fun;
  return OK;
}

export function resourceFunctions(m: ModuleBuilder): void {
  m.def("on_exit", [t.fun(0)], (p, fun) => onExit(p, p.makeRef(), fun));
  m.def("on_exit", [t.any, t.fun(0)], onExit);
  m.blocking("start_supervised", [t.any, t.options], startSupervised);
  m.blocking("start_supervised!", [t.any, t.options], startOrRaise);
  m.blocking("start_link_supervised!", [t.any, t.options], function* (p, child, overrides) {
    const pid = yield* startOrRaise(p, child, overrides);
    if (pid instanceof Pid) link(p, pid);
    return pid;
  });
  m.blocking("stop_supervised", [t.any], stopSupervised);
  m.blocking("stop_supervised!", [t.any], function* (p, id) {
    if ((yield* stopSupervised(p, id)) === OK) return OK;
    throw runtimeError(toText(`could not stop child ID ${yield* inspect(p, id)} because it was not found`));
  });
}
