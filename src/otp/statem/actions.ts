/** What a state callback may return, and the actions that it may ask for, read into typed values. */
import * as t from "../../runtime/params.ts";
import { Atom, atoms, INFINITY, isBoolean, isList, isTagged, isTuple, NORMAL, Pid } from "../../runtime/terms.ts";
import { toArray, TRUE, type Term, type Tuple } from "../../runtime/terms.ts";

const a = atoms(
  ...(["call", "cast", "info", "internal", "timeout", "state_timeout", "reply", "postpone", "hibernate"] as const),
  ...(["next_event", "cancel", "update", "abs", "stop", "stop_and_reply", "next_state"] as const),
  ...(["keep_state", "keep_state_and_data", "repeat_state", "repeat_state_and_data"] as const),
  ...(["change_callback_module", "push_callback_module", "pop_callback_module"] as const),
);

export type Event = readonly [type: Term, content: Term];

/** Whatever is left out stays as it is. */
export type Answer =
  | {
      readonly kind: "go_on";
      readonly state?: Term;
      readonly data?: Term;
      readonly repeat: boolean;
      readonly actions: Tuple;
    }
  | { readonly kind: "stop"; readonly reason: Term; readonly data?: Term; readonly replies: Tuple };

/** One action may stand without a list around it. */
export function asList(actions: Term | undefined): Tuple {
  return actions === undefined ? [] : (isList(actions) && toArray(actions)) || [actions];
}

export function readAnswer(term: Term): Answer | undefined {
  if (isTuple(term, 1)) return undefined;
  const [tag, ...rest] = isTuple(term) ? term : [term];
  const takes = (required: number): boolean => rest.length === required || rest.length === required + 1;
  const repeat = tag === a.repeat_state || tag === a.repeat_state_and_data;
  switch (tag) {
    case a.next_state:
      return takes(2) ? { kind: "go_on", state: rest[0], data: rest[1], repeat, actions: asList(rest[2]) } : undefined;
    case a.keep_state:
    case a.repeat_state:
      return takes(1) ? { kind: "go_on", data: rest[0], repeat, actions: asList(rest[1]) } : undefined;
    case a.keep_state_and_data:
    case a.repeat_state_and_data:
      return takes(0) ? { kind: "go_on", repeat, actions: asList(rest[0]) } : undefined;
    case a.stop:
      return rest.length <= 2 ? { kind: "stop", reason: rest[0] ?? NORMAL, data: rest[1], replies: [] } : undefined;
    case a.stop_and_reply:
      return takes(2) ? { kind: "stop", reason: rest[0]!, data: rest[2], replies: asList(rest[1]) } : undefined;
    default:
      return undefined;
  }
}

/** `type` is `:timeout`, `:state_timeout` or `{:timeout, name}`. A time of `Infinity` cancels. */
export interface TimeoutAction {
  readonly kind: "timeout";
  readonly type: Term;
  readonly time: number | "update";
  readonly absolute: boolean;
  readonly content: Term;
}

export type Action =
  | { readonly kind: "reply"; readonly to: Tuple; readonly answer: Term }
  | { readonly kind: "postpone" | "hibernate"; readonly on: boolean }
  | { readonly kind: "next_event"; readonly event: Event }
  | { readonly kind: "module"; readonly pop: boolean; readonly push: Atom | undefined }
  | TimeoutAction;

const isCaller = (term: Term | undefined): term is Tuple => isTuple(term, 2) && term[0] instanceof Pid;

const isTimeoutType = (type: Term | undefined): boolean =>
  type === a.timeout || type === a.state_timeout || isTagged(type, a.timeout, 2);

function isEventType(type: Term): boolean {
  if (isTagged(type, a.call, 2)) return isCaller(type[1]);
  return type === a.cast || type === a.info || type === a.internal || isTimeoutType(type);
}

function readTimeout([type, when, content, options, ...more]: Tuple): TimeoutAction | undefined {
  if (!isTimeoutType(type) || more.length > 0) return undefined;
  if (content === undefined) return when === a.cancel ? readTimeout([type!, INFINITY, when]) : undefined;
  const flags = asList(options).map((option) => (isTagged(option, a.abs, 2) ? t.boolean.read(option[1]) : undefined));
  const absolute = flags.at(-1) ?? false;
  const updates = when === a.update && options === undefined;
  const time = updates ? "update" : (t.timeout.read(when!) ?? (absolute ? t.int.read(when!) : undefined));
  if (time === undefined || flags.includes(undefined)) return undefined;
  return { kind: "timeout", type: type!, time, absolute, content };
}

export function readAction(term: Term): Action | undefined {
  if (term === a.postpone || term === a.hibernate) return readAction([term, TRUE]);
  if (term === a.pop_callback_module) return { kind: "module", pop: true, push: undefined };
  if (!isTuple(term)) return t.timeout.read(term) === undefined ? undefined : readTimeout([a.timeout, term, term]);
  const [tag, first, second] = term;
  if (term.length === 3 && tag === a.reply && isCaller(first)) return { kind: "reply", to: first, answer: second! };
  if (term.length === 3 && tag === a.next_event && isEventType(first!)) {
    return { kind: "next_event", event: [first!, second!] };
  }
  if (term.length === 2 && (tag === a.postpone || tag === a.hibernate) && isBoolean(first)) {
    return { kind: tag === a.postpone ? "postpone" : "hibernate", on: first === TRUE };
  }
  if (term.length === 2 && (tag === a.change_callback_module || tag === a.push_callback_module)) {
    return first instanceof Atom ? { kind: "module", pop: tag === a.change_callback_module, push: first } : undefined;
  }
  return readTimeout(term);
}

/** A state enter call handles no event, so it can neither postpone one nor add one. */
export function isAllowedOnEnter(action: Action): boolean {
  return action.kind !== "next_event" && action.kind !== "module" && !(action.kind === "postpone" && action.on);
}
