/** The messages between stages. A subscription is `{pid, ref}`: the stage at its other end, and the consumer's monitor. */
import { send } from "../../../../../runtime/messages.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { atom, fromText, isTagged, isTuple, Pid, type Atom, type Term } from "../../../../../runtime/terms.ts";

export const TO_PRODUCER = atom("$gen_producer");
export const TO_CONSUMER = atom("$gen_consumer");
export const SUBSCRIBE = atom("subscribe");
export const ASK = atom("ask");
export const CANCEL = atom("cancel");

export type From = readonly [pid: Pid, ref: Term];

export const isFrom = (term: Term | undefined): term is From & { readonly checkedFrom: true } =>
  isTuple(term, 2) && term[0] instanceof Pid;

export function tellProducer(p: Process, [pid, ref]: From, request: Term): void {
  send(p, pid, [TO_PRODUCER, [p.pid, ref], request]);
}

/** `news` is a list of events, or `{:cancel, reason}`. */
export function tellConsumer(p: Process, [pid, ref]: From, news: Term): void {
  send(p, pid, [TO_CONSUMER, [p.pid, ref], news]);
}

/** The sender and body of a message with this label. */
export function opened(message: Term, label: Atom): { readonly from: From; readonly body: Term } | undefined {
  return isTagged(message, label, 3) && isFrom(message[1]) ? { from: message[1], body: message[2] } : undefined;
}

/** Thrown to end a stage from however deep in its work. */
export class Stop {
  constructor(readonly reason: Term) {}
}

/** Why a stage refuses its options. */
export function badOptions(problem: string): Stop {
  return new Stop([atom("bad_opts"), fromText(problem)]);
}
