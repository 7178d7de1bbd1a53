/** Sending. A message is in the receiver's mailbox at once, which keeps the order between any two processes. */
import { badarg } from "./errors.ts";
import { deliverToAlias } from "./monitors.ts";
import type { Process } from "./process.ts";
import type { Runtime } from "./runtime.ts";
import { Atom, isTuple, Pid, Ref, type Term } from "./terms.ts";

/** Sends to a pid, a registered name, `{name, node}` or an alias. Only a bare name that is free is an error. */
export function send(p: Process, to: Term, message: Term): void {
  const { runtime } = p;
  if (to instanceof Ref) return deliverToAlias(p, to, message);
  const target = resolve(runtime, to);
  if (target !== undefined) deliver(runtime, p.pid, target, message, p.cause);
  else if (to instanceof Atom) throw badarg(1, "invalid destination");
}

/** The pid behind a pid, a name or `{name, node}`; `undefined` if no process has that name. */
export function resolve(runtime: Runtime, to: Term): Pid | undefined {
  if (to instanceof Pid) return to;
  if (to instanceof Atom) return runtime.names.whereis(to)?.pid;
  if (!isTuple(to, 2) || !(to[0] instanceof Atom) || !(to[1] instanceof Atom)) throw badarg(1, "invalid destination");
  return to[1] === runtime.node ? runtime.names.whereis(to[0])?.pid : undefined;
}

/** Puts a message in a mailbox, or drops it if the receiver is dead. */
export function deliver(runtime: Runtime, from: Pid | undefined, to: Pid, message: Term, cause?: number): void {
  const { events } = runtime;
  const receiver = to.process;
  const event = events.tracing
    ? events.emit({ type: "send", from, to, message, delivered: receiver !== undefined }, cause)
    : undefined;
  if (receiver === undefined) return;
  receiver.mailbox.push(message, event);
  runtime.scheduler.wake(receiver);
}
