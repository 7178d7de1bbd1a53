/** A remote call is a new process on the other node. It runs the function, and exits with the outcome as its reason. */
import { exit, Raised } from "../../runtime/errors.ts";
import { deliver, reachNode } from "../../runtime/messages.ts";
import { monitor } from "../../runtime/monitors.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { atom, atoms, isTuple, type Atom, type Ref, type Term, type Tuple } from "../../runtime/terms.ts";
import { attempt } from "../catching.ts";
import { demonitorAndFlush, isDown } from "../process/signals.ts";

const a = atoms("return", "erpc", "execute_call", "execute_cast", "DOWN", "process", "noconnection");

export type Job = readonly [module: Atom, name: Atom, args: readonly Term[]];

export type Outcome =
  | { readonly kind: "return" | "throw" | "exit" | "signal"; readonly value: Term }
  | { readonly kind: "error"; readonly value: Term; readonly stacktrace: Term }
  | { readonly kind: "noconnection" | "timeout" };

/** The tag on the exit reason, and the monitor that will bring it. */
export type Request = readonly [tag: Ref, monitor: Ref];

function* perform(p: Process, job: Job): Blocking<Tuple> {
  const outcome = yield* attempt(() => apply(p, ...job));
  if (!(outcome instanceof Raised)) return [a.return, outcome];
  return [atom(outcome.kind), outcome.reason, ...(outcome.kind === "error" ? [outcome.stacktrace] : [])];
}

function readResult([kind, value, stacktrace]: Tuple): Outcome {
  return { kind: (kind as Atom).name, value, stacktrace } as Outcome;
}

export function sendRequest(p: Process, name: Atom, job: Job): Request {
  const tag = p.makeRef();
  const node = reachNode(p.node, name);
  if (node === undefined) {
    const ref = p.makeRef();
    deliver(p.runtime, undefined, p.pid, [a.DOWN, ref, a.process, name, a.noconnection], p.cause);
    return [tag, ref];
  }
  function* body(worker: Process): Blocking {
    throw exit([tag, ...(yield* perform(worker, job))]);
  }
  return [tag, monitor(p, p.runtime.spawnNative(p, body, [a.erpc, a.execute_call, 4], node).pid)];
}

/** What a message says of a request; `undefined` if it is about something else. */
export function outcomeIn(message: Term | undefined, [tag, ref]: Request): Outcome | undefined {
  if (!isDown(message, ref)) return undefined;
  const reason = message[4];
  if (isTuple(reason) && reason[0] === tag) return readResult(reason.slice(1));
  return reason === a.noconnection ? { kind: "noconnection" } : { kind: "signal", value: reason };
}

/** After a timeout the function runs on, but an abandoned request's outcome never arrives. */
export function* awaitOutcome(p: Process, request: Request, timeout: number, abandon = true): Blocking<Outcome> {
  const ref = request[1];
  const outcome = outcomeIn(yield* receive(p, (message) => isDown(message, ref), timeout, ref), request);
  if (outcome === undefined && abandon) demonitorAndFlush(p, ref);
  return outcome ?? { kind: "timeout" };
}

/** A call to the caller's own node, with no timeout, needs no other process. */
export function* remoteCall(p: Process, name: Atom, job: Job, timeout: number): Blocking<Outcome> {
  if (name === p.node.name && timeout === Infinity) return readResult(yield* perform(p, job));
  return yield* awaitOutcome(p, sendRequest(p, name, job), timeout);
}

/** Calls all at once. The timeout is for all of them together. */
export function* multicall(p: Process, names: readonly Atom[], job: Job, timeout: number): Blocking<Outcome[]> {
  const { clock } = p.runtime;
  const deadline = clock.now / 1000 + timeout;
  const outcomes: Outcome[] = [];
  for (const request of names.map((name) => sendRequest(p, name, job))) {
    outcomes.push(yield* awaitOutcome(p, request, Math.max(0, deadline - clock.now / 1000)));
  }
  return outcomes;
}

export function remoteCast(p: Process, name: Atom, [module, fun, args]: Job): void {
  const node = reachNode(p.node, name);
  if (node === undefined) return;
  p.runtime.spawn(p, p.runtime.modules.capture(module, fun, args.length), args, [a.erpc, a.execute_cast, 3], node);
}
