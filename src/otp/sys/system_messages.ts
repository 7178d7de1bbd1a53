/** Answering system messages: the part of every behaviour that `:sys` talks to. */
import { asRaised, exit } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, atoms, ERROR, isTagged, isTuple, list, OK } from "../../runtime/terms.ts";
import type { Atom, Term, Tuple } from "../../runtime/terms.ts";
import { reply } from "../call.ts";
import { isExitOf } from "../process/signals.ts";
import { SYSTEM } from "./client.ts";
import { command } from "./debug.ts";

const a = atoms(
  ...(["running", "suspended", "suspend", "resume", "get_state", "replace_state", "get_status", "status"] as const),
  ...(["terminate", "change_code", "debug", "module", "unknown_system_msg", "callback_failed"] as const),
  ...(["system_get_state", "system_replace_state"] as const),
);

/** What a behaviour does for `:sys`. */
export interface SystemTarget {
  /** The module that runs the loop, such as `:gen_server`. */
  readonly loopModule: Atom;
  readonly parent: Term;
  /** See debug.ts; `[]` when all is off. */
  debug: Term;
  getState(): Blocking;
  /** Gives the new state. */
  replaceState(fun: Term): Blocking;
  /** Gives `:ok`, or else what was wrong. */
  changeCode(module: Term, oldVersion: Term, extra: Term): Blocking;
  /** The last element of `:sys.get_status/1`. `mode` is `:running` or `:suspended`. */
  formatStatus(mode: Atom): Blocking;
  /** Cleans up and exits. */
  terminate(reason: Term): Blocking;
}

/** `{:system, from, request}`. */
export type SystemMessage = readonly [Atom, from: Tuple, request: Term] & { readonly checkedSystem: true };

export function isSystemMessage(message: Term): message is SystemMessage {
  return isTagged(message, SYSTEM, 3) && isTuple(message[1], 2);
}

/** Returns when the behaviour should go on. While suspended, it hears only system messages and its parent's exit. */
export function* handleSystemMessage(p: Process, target: SystemTarget, from: Tuple, request: Term): Blocking<void> {
  for (let mode = a.running; ;) {
    if (request === a.suspend) mode = a.suspended;
    if (request === a.resume) mode = a.running;
    reply(p, from, yield* answer(p, target, mode, request));
    if (isTagged(request, a.terminate, 2)) return yield* terminate(target, request[1]);
    if (mode === a.running) return;
    const message = (yield* receive(p, (each) => isSystemMessage(each) || isExitOf(each, target.parent)))!;
    if (isExitOf(message, target.parent)) return yield* terminate(target, message[2]);
    [, from, request] = message as SystemMessage;
  }
}

function* terminate(target: SystemTarget, reason: Term): Blocking<never> {
  yield* target.terminate(reason);
  throw exit(reason);
}

function* answer(p: Process, target: SystemTarget, mode: Atom, request: Term): Blocking {
  if (request === a.suspend || request === a.resume || isTagged(request, a.terminate, 2)) return OK;
  if (request === a.get_state) return yield* guarded(target, a.system_get_state, target.getState());
  if (isTagged(request, a.replace_state, 2)) {
    return yield* guarded(target, a.system_replace_state, target.replaceState(request[1]));
  }
  if (request === a.get_status) {
    const items = [list(p.dictionary.entries()), mode, target.parent, target.debug, yield* target.formatStatus(mode)];
    return [a.status, p.pid, [a.module, target.loopModule], list(items)];
  }
  if (isTagged(request, a.debug, 2)) {
    const done = yield* command(p, target.debug, request[1]);
    target.debug = done.debug;
    return done.answer;
  }
  if (isTagged(request, a.change_code, 4) && mode === a.suspended) {
    const outcome = yield* target.changeCode(request[1], request[2], request[3]);
    return outcome === OK ? OK : [ERROR, outcome];
  }
  return [ERROR, [a.unknown_system_msg, request]];
}

/** Looking at the state never crashes the server. */
function* guarded(target: SystemTarget, callback: Atom, state: Blocking): Blocking {
  try {
    return [OK, yield* state];
  } catch (thrown) {
    const { kind, reason } = asRaised(thrown);
    return [ERROR, [a.callback_failed, [target.loopModule, callback], [atom(kind), reason]]];
  }
}
