/** A child spec says how to start a child, when to restart it and how to stop it. */
import * as t from "../../runtime/params.ts";
import type { SupervisedChild } from "../../runtime/role.ts";
import { Atom, atom, atoms, bool, FALSE, INFINITY, isTuple, keyword, list, TermMap } from "../../runtime/terms.ts";
import { toArray, TRUE, UNDEFINED, type Term } from "../../runtime/terms.ts";
import type { AutoShutdown } from "./flags.ts";
import { Invalid } from "./invalid.ts";

const a = atoms("permanent", "worker", "brutal_kill", "dynamic", "never");

export interface ChildSpec {
  readonly id: Term;
  readonly start: { readonly module: Atom; readonly name: Atom; readonly args: readonly Term[] };
  readonly restart: SupervisedChild["restart"];
  /** Whether the supervisor may end when this child has. */
  readonly significant: boolean;
  /** How many milliseconds the child gets to stop by itself before it is killed. */
  readonly shutdown: number | "brutal_kill";
  readonly type: SupervisedChild["type"];
  readonly modules: Term;
}

const restarts = t.oneOf("permanent", "transient", "temporary");
const types = t.oneOf("worker", "supervisor");

const WORKER_SHUTDOWN = 5000;

/** The older `{id, start, restart, shutdown, type, modules}` as a map; any other term as it is. */
export function specAsMap(term: Term): Term {
  if (!isTuple(term, 6)) return term;
  const [id, start, restart, shutdown, type, modules] = term;
  return TermMap.of({ id, start, restart, shutdown, type, modules });
}

export function readChildSpec(term: Term, autoShutdown?: AutoShutdown): ChildSpec | Invalid {
  const given = specAsMap(term);
  if (!(given instanceof TermMap)) return new Invalid("invalid_child_spec", term);
  const id = given.field("id");
  if (id === undefined) return new Invalid("missing_id");
  const start = readStart(given.field("start"));
  if (start instanceof Invalid) return start;

  const restart = restarts.read(given.field("restart") ?? a.permanent);
  if (restart === undefined) return new Invalid("invalid_restart_type", given.field("restart"));
  const significant = t.boolean.read(given.field("significant") ?? FALSE);
  if (significant === undefined) return new Invalid("invalid_significant", given.field("significant"));
  if (significant && (autoShutdown === "never" || restart === "permanent")) {
    const other = autoShutdown === "never" ? { auto_shutdown: a.never } : { restart: a.permanent };
    return new Invalid("bad_combination", keyword({ ...other, significant: TRUE }));
  }

  const type = types.read(given.field("type") ?? a.worker);
  if (type === undefined) return new Invalid("invalid_child_type", given.field("type"));
  const patience = given.field("shutdown") ?? (type === "worker" ? WORKER_SHUTDOWN : INFINITY);
  const shutdown = patience === a.brutal_kill ? "brutal_kill" : t.timeout.read(patience);
  if (shutdown === undefined) return new Invalid("invalid_shutdown", patience);
  const modules = given.field("modules") ?? list([start.module]);
  return checkModules(modules) ?? { id, start, restart, significant, shutdown, type, modules };
}

function readStart(term: Term | undefined): ChildSpec["start"] | Invalid {
  if (term === undefined) return new Invalid("missing_start");
  const [module, name, given] = isTuple(term, 3) ? term : [];
  const args = toArray(given);
  const valid = module instanceof Atom && name instanceof Atom && args !== undefined;
  return valid ? { module, name, args } : new Invalid("invalid_mfa", term);
}

function checkModules(modules: Term): Invalid | undefined {
  if (modules === a.dynamic) return undefined;
  const all = toArray(modules);
  if (all === undefined) return new Invalid("invalid_modules", modules);
  const wrong = all.find((module) => !(module instanceof Atom));
  return wrong === undefined ? undefined : new Invalid("invalid_module", wrong);
}

/** Reads a list of specs, whose ids must differ. */
export function readChildSpecs(terms: readonly Term[], autoShutdown?: AutoShutdown): ChildSpec[] | Invalid {
  const specs: ChildSpec[] = [];
  let ids = TermMap.empty;
  for (const term of terms) {
    const spec = readChildSpec(term, autoShutdown);
    if (spec instanceof Invalid) return spec;
    if (ids.has(spec.id)) return new Invalid("duplicate_child_name", spec.id);
    ids = ids.set(spec.id, TRUE);
    specs.push(spec);
  }
  return specs;
}

/** The fields of a spec as terms again. `forgetArgs` is for a temporary child, whose arguments OTP does not keep. */
export function specTerms(spec: ChildSpec, forgetArgs = false): Readonly<Record<keyof ChildSpec, Term>> {
  const { id, start, shutdown, modules } = spec;
  return {
    id,
    start: [start.module, start.name, forgetArgs ? UNDEFINED : list(start.args)],
    restart: atom(spec.restart),
    significant: bool(spec.significant),
    shutdown: shutdown === "brutal_kill" ? a.brutal_kill : shutdown === Infinity ? INFINITY : shutdown,
    type: atom(spec.type),
    modules,
  };
}
