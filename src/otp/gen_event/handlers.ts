/** The handlers of an event manager. They all run in its process, and one that fails is removed without harm to the rest. */
import { Raised } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import type { Process } from "../../runtime/process.ts";
import { link } from "../../runtime/signals.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { Atom, atom, atoms, equals, ERROR, isTagged, isTuple, NORMAL, OK } from "../../runtime/terms.ts";
import type { Pid, Term } from "../../runtime/terms.ts";
import { asCaught, attempt } from "../catching.ts";
import { SHUTDOWN } from "../reasons.ts";
import { report } from "../report.ts";

const a = atoms(
  ...(["init", "handle_call", "handle_info", "terminate", "hibernate", "remove_handler", "swap_handler"] as const),
  ...(["swapped", "stop", "gen_event_EXIT", "module_not_found", "bad_module", "false"] as const),
);

export interface Handler {
  /** `module`, or `{module, id}` to tell apart several of one module. */
  readonly name: Term;
  readonly module: Term;
  /** A process that is told when the handler goes, and takes the handler with it when it goes itself. */
  readonly owner: Pid | undefined;
  state: Term;
}

/** A handler to install, and the argument for its `init/1`. */
export type Successor = readonly [name: Term, argument: Term];

/** Whether an answer is `{:ok, ...}` of this size, or one longer with `:hibernate`. */
const isOk = (answer: Term, size: number): answer is readonly Term[] & { readonly checkedOk: true } =>
  isTuple(answer) &&
  answer[0] === OK &&
  answer.length === size + Number(answer.length > size && answer[size] === a.hibernate);

export class Handlers {
  /** Newest first, which is the order in which they hear an event. */
  all: Handler[] = [];

  constructor(
    private readonly p: Process,
    private readonly managerName: Term,
  ) {}

  /** Gives `:ok`, or else what `init/1` gave. */
  *add([name, argument]: Successor, owner: Pid | undefined, position = 0): Blocking {
    if (owner !== undefined) link(this.p, owner);
    const module = isTuple(name, 2) ? name[0] : name;
    const answer = asCaught(yield* this.run(module, a.init, [argument]));
    if (!isOk(answer, 2)) return answer;
    this.all.splice(position, 0, { name, module, owner, state: answer[1]! });
    return OK;
  }

  *delete(name: Term, argument: Term): Blocking {
    const handler = this.find(name);
    return handler === undefined ? [ERROR, a.module_not_found] : yield* this.remove(handler, argument, NORMAL);
  }

  /** The successor's `init/1` gets `{argument, what_the_old_one_left}`. */
  *swap(
    old: Handler | undefined,
    farewell: Term,
    [name, argument]: Successor,
    owner = old?.owner,
    position = 0,
  ): Blocking {
    const left = old === undefined ? ERROR : yield* this.remove(old, farewell, [a.swapped, name, owner ?? a.false]);
    const answer = yield* this.add([name, [argument, left]], owner, position);
    return answer === OK ? OK : [ERROR, answer];
  }

  /** Gives every handler an event, or with `handle_info` some other message. */
  *notify(callback: Atom, event: Term): Blocking<void> {
    for (const handler of this.all.slice()) {
      if (callback === a.handle_info && !this.has(handler, callback)) continue;
      const outcome = yield* this.run(handler.module, callback, [event, handler.state]);
      const answer = asCaught(outcome);
      if (isOk(answer, 2)) handler.state = answer[1]!;
      else if (answer === a.remove_handler) yield* this.remove(handler, answer, NORMAL);
      else if (isTagged(answer, a.swap_handler, 5)) yield* this.succeed(handler, answer.slice(1));
      else yield* this.crash(handler, outcome, event);
    }
  }

  *call(name: Term, request: Term): Blocking {
    const handler = this.find(name);
    if (handler === undefined) return [ERROR, a.bad_module];
    const outcome = yield* this.run(handler.module, a.handle_call, [request, handler.state]);
    const answer = asCaught(outcome);
    if (isOk(answer, 3)) handler.state = answer[2]!;
    else if (isTagged(answer, a.remove_handler, 2)) yield* this.remove(handler, a.remove_handler, NORMAL);
    else if (isTagged(answer, a.swap_handler, 6)) yield* this.succeed(handler, answer.slice(2));
    else return yield* this.crash(handler, outcome, request);
    return answer[1]!;
  }

  *ownerExited(owner: Term, reason: Term): Blocking<void> {
    for (const handler of this.all.filter((each) => each.owner === owner)) {
      yield* this.remove(handler, [a.stop, reason], SHUTDOWN);
    }
  }

  *stopAll(): Blocking<void> {
    for (const handler of this.all.slice()) yield* this.remove(handler, a.stop, SHUTDOWN);
  }

  find(name: Term): Handler | undefined {
    return this.all.find((handler) => equals(handler.name, name));
  }

  /** A handler's own wish to be replaced. Its successor takes its place in the order. */
  private succeed(handler: Handler, [farewell, state, name, argument]: readonly Term[]): Blocking {
    handler.state = state!;
    return this.swap(handler, farewell!, [name!, argument!], handler.owner, this.all.indexOf(handler));
  }

  private *crash(handler: Handler, outcome: Term | Raised, lastMessage: Term): Blocking {
    const failure = [ERROR, asCaught(outcome)];
    yield* this.remove(handler, failure, asCaught(outcome));
    const raised = outcome instanceof Raised ? outcome : new Raised("exit", [atom("bad_return_value"), outcome]);
    const { kind, reason, stacktrace } = raised;
    const whose = { handler: handler.name, name: this.managerName, state: handler.state, last_message: lastMessage };
    yield* report(this.p, "event_handler_terminated", { ...whose, kind: atom(kind), reason, stacktrace });
    return failure;
  }

  /** Gives what `terminate/2` did. `news` is for the owner. */
  private *remove(handler: Handler, argument: Term, news: Term): Blocking {
    this.all = this.all.filter((each) => each !== handler);
    const { module, state, owner, name } = handler;
    const left = this.has(handler, a.terminate)
      ? asCaught(yield* this.run(module, a.terminate, [argument, state]))
      : OK;
    if (owner !== undefined) send(this.p, owner, [a.gen_event_EXIT, name, news]);
    return left;
  }

  private has({ module }: Handler, callback: Atom): boolean {
    return module instanceof Atom && this.p.runtime.modules.isExported(module, callback, 2);
  }

  private run(module: Term, callback: Atom, args: readonly Term[]): Blocking<Term | Raised> {
    return attempt(() => apply(this.p, module, callback, args));
  }
}
