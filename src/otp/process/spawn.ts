/** Starting processes: `spawn` and its kin. */
import { badarg } from "../../runtime/errors.ts";
import { monitor, type MonitorOptions } from "../../runtime/monitors.ts";
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { link } from "../../runtime/signals.ts";
import { atoms, isTagged, isTuple, toArray, type Atom, type Fun, type Ref, type Term } from "../../runtime/terms.ts";
import { isTuning, tune } from "./flags.ts";
import { monitorOptions } from "./signals.ts";

const a = atoms("link", "monitor");

export interface SpawnOptions {
  readonly link?: boolean;
  readonly monitor?: MonitorOptions | undefined;
  readonly tuning?: readonly (readonly [flag: Term, value: Term])[];
}

export const spawnOptions = t.param("invalid spawn option", (term): SpawnOptions | undefined => {
  const options = toArray(term);
  if (options === undefined) return undefined;
  const tuning: [Term, Term][] = [];
  let watch: MonitorOptions | undefined;
  for (const option of options) {
    if (option === a.monitor) watch = {};
    else if (isTagged(option, a.monitor, 2) && monitorOptions.read(option[1])) watch = monitorOptions.read(option[1]);
    else if (isTuple(option, 2) && isTuning(option[0], option[1])) tuning.push([option[0], option[1]]);
    else if (option !== a.link) return undefined;
  }
  return { link: options.includes(a.link), monitor: watch, tuning };
});

/** Links, monitors and tunes a child that has yet to run. Returns the monitor, if one was asked for. */
export function attach(p: Process, child: Process, options: SpawnOptions): Ref | undefined {
  if (options.link) link(p, child.pid);
  for (const [flag, value] of options.tuning ?? []) tune(child, flag, value);
  return options.monitor && monitor(p, child.pid, options.monitor);
}

/** The same, giving what `spawn_opt` does: the pid, or `{pid, ref}`. */
export function spawned(p: Process, child: Process, options: SpawnOptions): Term {
  const ref = attach(p, child, options);
  return ref === undefined ? child.pid : [child.pid, ref];
}

export function spawnCall(p: Process, module: Atom, name: Atom, args: readonly Term[]): Process {
  return p.runtime.spawn(p, p.runtime.modules.capture(module, name, args.length), args, [module, name, args.length]);
}

const VARIANTS: Readonly<Record<string, SpawnOptions>> = {
  spawn: {},
  spawn_link: { link: true },
  spawn_monitor: { monitor: {} },
};

const fun = t.refusing("badarg", t.fun());
const call = [t.refusing("badarg", t.atom), t.refusing("badarg", t.atom), t.refusing("badarg", t.array)] as const;

/** Those that `:erlang` and Elixir's `Kernel` have in common. */
export function spawnFunctions(m: ModuleBuilder): void {
  for (const [variant, options] of Object.entries(VARIANTS)) {
    m.def(variant, [fun], (p, body) => spawned(p, spawnFun(p, body, options), options));
    m.def(variant, call, (p, module, name, args) => spawned(p, spawnCall(p, module, name, args), options));
  }
}

export function spawnWithOptions(m: ModuleBuilder, as: string): void {
  const options = t.refusing("badarg", spawnOptions);
  m.def(as, [fun, options], (p, body, how) => spawned(p, p.runtime.spawn(p, body), how));
  m.def(as, [...call, options], (p, module, name, args, how) => spawned(p, spawnCall(p, module, name, args), how));
}

/** A fun of the wrong arity crashes the new process; only `spawn_monitor` refuses it. */
function spawnFun(p: Process, body: Fun, options: SpawnOptions): Process {
  if (options.monitor !== undefined && body.arity !== 0) throw badarg(1, "not a fun");
  return p.runtime.spawn(p, body);
}
