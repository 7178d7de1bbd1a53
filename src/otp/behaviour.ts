/** How every behaviour starts: take the name, run `init`, tell the starter how it went, and only then loop. */
import { asRaised, badarg, exit, type Raised } from "../runtime/errors.ts";
import type { ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import { readTimeout, receive } from "../runtime/receive.ts";
import type { Role } from "../runtime/role.ts";
import { terminate } from "../runtime/signals.ts";
import type { Blocking } from "../runtime/stack.ts";
import { atom, atoms, EMPTY, ERROR, INFINITY, isTagged, keywordGet, list, NORMAL, OK } from "../runtime/terms.ts";
import { UNDEFINED, type Pid, type Ref, type Term, type Tuple } from "../runtime/terms.ts";
import { register, unregister, whereis } from "./names.ts";
import { acknowledge, awaitStart, spawnProcess } from "./proc_lib.ts";
import { isDown } from "./process/signals.ts";
import { spawnOptions } from "./process/spawn.ts";

const a = atoms("already_started", "stop");

export interface Start {
  readonly bond: "link" | "monitor" | "none";
  /** An atom, `{:global, term}` or `{:via, module, term}`. */
  readonly name?: Term | undefined;
  /** A keyword list. `:timeout` and `:spawn_opt` are read here, `:debug` and `:hibernate_after` by the behaviour. */
  readonly options?: Term;
}

/** The running half of a behaviour. It is its process's role. */
export interface Behaviour extends Role {
  /** Gives `:ok`; or, not to start after all, `:ignore`, `{:stop, reason}` or `{:error, reason}`. It may also raise. */
  init(): Blocking;
  /** What the starter is told when `init` raises, if that is not the exit reason. */
  startError?(raised: Raised): Term;
  /** Ends only by an exit. */
  loop(): Blocking;
}

/** Gives `{:ok, pid}`, `:ignore` or `{:error, reason}`. A process with no bond is its own parent. */
export function start(
  p: Process,
  how: Start,
  initialCall: Tuple,
  create: (child: Process, parent: Pid) => Behaviour,
): Blocking {
  return startNamed(p, how, initialCall, (child) => {
    const behaviour = (child.role = create(child, how.bond === "none" ? child.pid : p.pid));
    return initThenLoop(child, p.pid, how.name, behaviour);
  });
}

/** Spawns a process that takes its name and then runs what `prepare` gave, and waits for that to acknowledge. */
export function* startNamed(
  p: Process,
  { bond, name, options }: Start,
  initialCall: Tuple,
  prepare: (child: Process) => Blocking,
): Blocking {
  const holder = name === undefined ? undefined : yield* whereis(p, name);
  if (holder !== undefined) return [ERROR, [a.already_started, holder]];

  const timeout = readTimeout(keywordGet(options, "timeout") ?? INFINITY);
  const given = spawnOptions.read(keywordGet(options, "spawn_opt") ?? EMPTY);
  if (given === undefined || given.monitor !== undefined) throw badarg();
  const child = spawnProcess(p, initialCall, (self) => (name === undefined ? body : named(self, p.pid, name, body)));
  let body: Blocking;
  try {
    body = prepare(child);
  } catch (thrown) {
    // A bad option must not leave half a server behind.
    terminate(child, NORMAL, p.cause);
    throw thrown;
  }
  const how = { ...given, link: given.link || bond === "link", monitor: bond === "monitor" ? {} : undefined };
  const result = yield* awaitStart(p, child, how, timeout);
  if (bond !== "monitor") return result;
  const [started, ref] = result as readonly [Term, Ref];
  if (isTagged(started, OK, 2)) return [OK, [started[1], ref]];
  yield* receive(p, (message) => isDown(message, ref));
  return started;
}

function* named(p: Process, starter: Pid, name: Term, body: Blocking): Blocking {
  if (yield* register(p, name)) return yield* body;
  acknowledge(p, starter, [ERROR, [a.already_started, (yield* whereis(p, name)) ?? UNDEFINED]]);
  return NORMAL;
}

function* initThenLoop(p: Process, starter: Pid, name: Term | undefined, behaviour: Behaviour): Blocking {
  let outcome: Term;
  let told: Term | undefined;
  try {
    outcome = yield* behaviour.init();
  } catch (thrown) {
    const raised = asRaised(thrown);
    outcome = [a.stop, raised.exitReason];
    told = behaviour.startError?.(raised);
  }
  if (outcome === OK) {
    acknowledge(p, starter, [OK, p.pid]);
    return yield* behaviour.loop();
  }
  // The name goes first, so that the starter can try again at once.
  if (name !== undefined) yield* unregister(p, name);
  acknowledge(p, starter, isTagged(outcome, a.stop, 2) ? [ERROR, told ?? outcome[1]] : outcome);
  throw exit(isTagged(outcome, a.stop, 2) ? outcome[1] : NORMAL);
}

/** Exports `behaviour_info/1`, given callbacks as "name/arity". */
export function declareCallbacks(
  m: ModuleBuilder,
  required: readonly string[],
  optional: readonly string[] = [],
): void {
  m.pure("behaviour_info", [t.oneOf("callbacks", "optional_callbacks")], (which) => {
    const signatures = (which === "callbacks" ? [...required, ...optional] : optional).map((each) => each.split("/"));
    return list(signatures.map(([name, arity]) => [atom(name!), Number(arity)]));
  });
}
