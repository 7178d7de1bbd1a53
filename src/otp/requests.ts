/** Calls in two steps: send a request now, and collect its response later, alone or from a collection. */
import { badarg } from "../runtime/errors.ts";
import { send } from "../runtime/messages.ts";
import type { ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import { receive } from "../runtime/receive.ts";
import type { Blocking } from "../runtime/stack.ts";
import { atoms, ERROR, isTagged, list, TermMap, type Ref, type Term, type Tuple } from "../runtime/terms.ts";
import { answeredRequest, GEN_CALL, sendRequest } from "./call.ts";
import { whereis } from "./names.ts";
import { demonitorAndFlush } from "./process/signals.ts";
import { timeUntil } from "./process/timers.ts";
import { NOPROC, TIMEOUT } from "./reasons.ts";

const a = atoms("DOWN", "process", "reply", "no_reply", "no_request", "abs");

export function* request(p: Process, server: Term, message: Term): Blocking<Ref> {
  const found = yield* whereis(p, server);
  if (found !== undefined) return sendRequest(p, found, GEN_CALL, message);
  const ref = p.makeRef();
  send(p, p.pid, [a.DOWN, ref, a.process, server, NOPROC]);
  return ref;
}

/** The request that a message settles, one way or the other; the message itself if it settles none. */
function settledBy(message: Term): Term {
  return isTagged(message, a.DOWN, 5) ? message[1] : (answeredRequest(message) ?? [message]);
}

/** `{:reply, answer}` or `{:error, {reason, server}}`. */
function response(p: Process, message: Term): Term {
  if (isTagged(message, a.DOWN, 5)) return [ERROR, [message[4], message[3]]];
  demonitorAndFlush(p, settledBy(message) as Ref);
  return [a.reply, (message as Tuple)[1]!];
}

/** Gives the response or `:timeout`. After a timeout, an abandoned request's response never arrives. */
export function* awaitResponse(p: Process, ref: Ref, timeout: number, abandon: boolean): Blocking {
  const message = yield* receive(p, (each) => settledBy(each) === ref, timeout, ref);
  if (message !== undefined) return response(p, message);
  if (abandon) demonitorAndFlush(p, ref);
  return TIMEOUT;
}

/** A collection maps requests to labels. Gives `{response, label, collection}`. */
function labelledResponse(p: Process, message: Term, requests: TermMap, remove: boolean): Term {
  const ref = settledBy(message);
  return [response(p, message), requests.get(ref)!, remove ? requests.delete(ref) : requests];
}

function patience(p: Process, timeout: Term): number {
  const deadline = isTagged(timeout, a.abs, 2) ? t.int.read(timeout[1]) : undefined;
  const left = deadline === undefined ? t.timeout.read(timeout) : timeUntil(p, deadline);
  if (left === undefined) throw badarg();
  return left;
}

const ref = t.refusing("badarg", t.ref);
const collection = t.refusing("badarg", t.map);
const flag = t.refusing("badarg", t.boolean);

/** `send_request/2` and its kin, which `:gen_server` and `:gen_statem` have in common. */
export function requestFunctions(m: ModuleBuilder): void {
  m.blocking("send_request", [t.any, t.any], request);
  m.blocking("send_request", [t.any, t.any, t.any, collection], function* (p, server, message, label, requests) {
    return requests.set(yield* request(p, server, message), label);
  });
  for (const [name, abandon] of Object.entries({ wait_response: false, receive_response: true })) {
    m.blocking(name, [ref, t.any], (p, id, timeout) => awaitResponse(p, id, patience(p, timeout), abandon));
    m.blocking(name, [collection, t.any, flag], function* (p, requests, timeout, remove) {
      if (requests.size === 0) return a.no_request;
      const message = yield* receive(p, (each) => requests.has(settledBy(each)), patience(p, timeout));
      if (message !== undefined) return labelledResponse(p, message, requests, remove);
      if (abandon) for (const id of requests.keys()) demonitorAndFlush(p, id as Ref);
      return TIMEOUT;
    });
  }
  m.def("check_response", [t.any, ref], (p, message, id) =>
    settledBy(message) === id ? response(p, message) : a.no_reply,
  );
  m.def("check_response", [t.any, collection, flag], (p, message, requests, remove) => {
    if (requests.size === 0) return a.no_request;
    return requests.has(settledBy(message)) ? labelledResponse(p, message, requests, remove) : a.no_reply;
  });
  m.pure("reqids_new", [], () => TermMap.empty);
  m.pure("reqids_size", [collection], (requests) => requests.size);
  m.pure("reqids_to_list", [collection], (requests) => list(requests.entries()));
  m.pure("reqids_add", [ref, t.any, collection], (id, label, requests) => {
    if (requests.has(id)) throw badarg();
    return requests.set(id, label);
  });
}
