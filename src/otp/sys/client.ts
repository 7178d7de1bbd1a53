/** Asking a behaviour about itself. A system message is a call labelled `:system`, which its callbacks never see. */
import { error, exit } from "../../runtime/errors.ts";
import { demonitor } from "../../runtime/monitors.ts";
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, atoms, equals, ERROR, INFINITY, isTagged, list, OK } from "../../runtime/terms.ts";
import type { Term, Tuple } from "../../runtime/terms.ts";
import { answeredRequest, call, downReason, sendRequest } from "../call.ts";
import { whereis } from "../names.ts";
import { isDown } from "../process/signals.ts";
import { NOPROC, TIMEOUT } from "../reasons.ts";

export const SYSTEM = atom("system");

const a = atoms("sys", "terminate", "debug");

const DEFAULT_TIMEOUT = 5000;

/** Has a server run its `terminate` and exit with `reason`, and waits until it is gone. */
export function* stop(p: Process, server: Term, reason: Term, timeout: number): Blocking {
  const found = yield* whereis(p, server);
  if (found === undefined) throw exit(NOPROC);
  if (found === p.pid) throw exit(atom("calling_self"));
  const { clock } = p.runtime;
  const deadline = clock.now / 1000 + timeout;
  const ref = sendRequest(p, found, SYSTEM, [a.terminate, reason]);
  const isNews = (message: Term): boolean => answeredRequest(message) === ref || isDown(message, ref);
  for (let agreed = false; ; agreed = true) {
    const news = yield* receive(p, isNews, Math.max(0, deadline - clock.now / 1000), ref);
    if (news === undefined) {
      demonitor(p, ref);
      throw exit(TIMEOUT);
    }
    if (!isDown(news, ref)) continue;
    const ending = downReason(p, news[3], news[4]);
    if (agreed && equals(ending, reason)) return OK;
    const args = list([found, reason, timeout === Infinity ? INFINITY : timeout]);
    throw exit(agreed || ending === NOPROC ? ending : [ending, [a.sys, a.terminate, args]]);
  }
}

/** A function `name(server, ...args)`, and the same with a timeout. */
function request(m: ModuleBuilder, name: string, arity: number, message: (...args: Term[]) => Term): void {
  function* ask(p: Process, args: Tuple, timeout: number): Blocking {
    const blame = (reason: Term): Term => [reason, [a.sys, atom(name), list(args)]];
    const answer = yield* call(p, args[0]!, message(...args.slice(1, arity + 1)), timeout, blame, SYSTEM);
    if (name !== "get_state" && name !== "replace_state") return answer;
    if (isTagged(answer, ERROR, 2)) throw error(answer[1]);
    return isTagged(answer, OK, 2) ? answer[1] : answer;
  }
  const params = Array.from({ length: arity + 1 }, () => t.any);
  m.blocking(name, params, (p, ...args) => ask(p, args, DEFAULT_TIMEOUT));
  m.blocking(name, [...params, t.any], (p, ...args) => {
    const timeout = t.timeout.read(args.at(-1)!);
    if (timeout === undefined) throw error(atom("function_clause"));
    return ask(p, args, timeout);
  });
}

export function requestFunctions(m: ModuleBuilder): void {
  for (const name of ["suspend", "resume", "get_status", "get_state"]) request(m, name, 0, () => atom(name));
  for (const name of ["replace_state", "terminate"]) request(m, name, 1, (arg) => [atom(name), arg]);
  request(m, "change_code", 3, (...args) => [atom("change_code"), ...args]);
  request(m, "no_debug", 0, () => [a.debug, atom("no_debug")]);
  for (const name of ["log", "trace", "statistics", "install", "remove", "log_to_file"]) {
    request(m, name, 1, (arg) => [a.debug, [atom(name), arg]]);
  }
}
