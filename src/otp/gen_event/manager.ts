/** An event manager: one process that shows each event to every handler, and drops any handler that fails. */
import { exit } from "../../runtime/errors.ts";
import { send } from "../../runtime/messages.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import { link } from "../../runtime/signals.ts";
import { apply, call1, type Blocking } from "../../runtime/stack.ts";
import { Atom, atom, atoms, charlist, equals, ERROR, FALSE, isTagged, isTuple } from "../../runtime/terms.ts";
import { keyword, keywordGet, list, NORMAL, OK, type Pid, type Term, type Tuple } from "../../runtime/terms.ts";
import type { Behaviour, Start } from "../behaviour.ts";
import { GEN_CALL, reply } from "../call.ts";
import { caught } from "../catching.ts";
import { statusHeader } from "../gen_server/status.ts";
import { logFormatted } from "../log.ts";
import { displayName } from "../names.ts";
import { isExitOf } from "../process/signals.ts";
import { SHUTDOWN } from "../reasons.ts";
import { debugOptions } from "../sys/debug.ts";
import { handleSystemMessage, isSystemMessage, type SystemTarget } from "../sys/system_messages.ts";

const a = atoms(
  ...(["gen_event", "init", "handle_event", "handle_info", "handle_call", "terminate", "code_change"] as const),
  ...(["notify", "sync_notify", "add_handler", "add_sup_handler", "delete_handler", "swap_handler"] as const),
  ...(["which_handlers", "remove_handler", "hibernate", "stop", "swapped", "EXIT", "gen_event_EXIT"] as const),
);

interface Handler {
  /** A module, or `{module, id}`. */
  readonly name: Term;
  readonly module: Term;
  state: Term;
  /** Told when the handler goes; and when it exits, the handler goes. */
  readonly supervisor: Pid | undefined;
}

const summary = ({ name, module, state }: Handler): Term => [module, isTuple(name, 2) ? name[1] : FALSE, state];

export class EventManager implements Behaviour, SystemTarget {
  readonly behaviour = "gen_event";
  readonly loopModule = a.gen_event;
  readonly module = undefined;
  readonly supervision = undefined;
  debug: Term;
  /** Newest first. */
  private handlers: Handler[] = [];

  constructor(
    private readonly p: Process,
    readonly parent: Pid,
    private readonly how: Start,
  ) {
    this.debug = debugOptions(p, keywordGet(how.options, "debug"));
  }

  // oxlint-disable-next-line require-yield -- it starts with no handlers
  *init(): Blocking {
    this.p.trapExit = true;
    return OK;
  }

  *loop(): Blocking {
    const { p } = this;
    for (;;) {
      const message = (yield* receive(p, () => true))!;
      if (isSystemMessage(message)) yield* handleSystemMessage(p, this, message[1], message[2]);
      else if (isExitOf(message, this.parent)) return yield* this.terminate(message[2]);
      else if (isTagged(message, GEN_CALL, 3)) reply(p, message[1] as Tuple, yield* this.answer(message[2]));
      else if (isTagged(message, a.notify, 2)) yield* this.notify(a.handle_event, message[1]);
      else {
        if (isTagged(message, a.EXIT, 3)) yield* this.supervisorExited(message[1], message[2]);
        yield* this.notify(a.handle_info, message);
      }
    }
  }

  private *answer(request: Term): Blocking {
    if (request === a.which_handlers) return list(this.handlers.map(({ name }) => name));
    const [verb, name, first, second, third] = request as readonly [Atom, Term, Term, Term, Term];
    const handler = this.handlers.find((each) => equals(each.name, name));
    switch (verb) {
      case a.sync_notify:
        return yield* this.notify(a.handle_event, name);
      case a.add_handler:
      case a.add_sup_handler:
        return yield* this.add(name, first, second as Pid | undefined);
      case a.delete_handler:
        return handler === undefined ? [ERROR, atom("module_not_found")] : yield* this.remove(handler, first, NORMAL);
      case a.swap_handler:
        return yield* this.swap(handler, first, second, third);
      default:
        return handler === undefined ? [ERROR, atom("bad_module")] : yield* this.call(handler, first);
    }
  }

  private invoke(module: Term, name: Atom, ...args: Term[]): Blocking {
    return caught(() => apply(this.p, module, name, args));
  }

  private exports({ module }: Handler, name: Atom): boolean {
    return module instanceof Atom && this.p.runtime.modules.isExported(module, name, 2);
  }

  private *add(name: Term, argument: Term, supervisor: Pid | undefined): Blocking {
    const module = isTuple(name, 2) ? name[0] : name;
    if (supervisor !== undefined) link(this.p, supervisor);
    const answer = yield* this.invoke(module, a.init, argument);
    if (!isTagged(answer, OK, 2) && !(isTagged(answer, OK, 3) && answer[2] === a.hibernate)) return answer;
    this.handlers.unshift({ name, module, state: (answer as Tuple)[1]!, supervisor });
    return OK;
  }

  /** Gives what the handler's `terminate` returned. `why` is what its supervisor hears. */
  private *remove(handler: Handler, argument: Term, why: Term): Blocking {
    this.handlers = this.handlers.filter((each) => each !== handler);
    const last = this.exports(handler, a.terminate)
      ? yield* this.invoke(handler.module, a.terminate, argument, handler.state)
      : OK;
    if (handler.supervisor !== undefined) send(this.p, handler.supervisor, [a.gen_event_EXIT, handler.name, why]);
    return last;
  }

  /** The new handler's `init` gets what the old one's `terminate` returned. */
  private *swap(old: Handler | undefined, farewell: Term, name: Term, argument: Term): Blocking {
    const last =
      old === undefined ? ERROR : yield* this.remove(old, farewell, [a.swapped, name, old.supervisor ?? FALSE]);
    const outcome = yield* this.add(name, [argument, last], old?.supervisor);
    return outcome === OK ? OK : [ERROR, outcome];
  }

  private *fail(handler: Handler, answer: Term, message: Term): Blocking<void> {
    yield* this.remove(handler, [ERROR, answer], answer);
    const format = ":gen_event handler ~tp installed in ~tp terminating~nReason: ~tp~nLast message: ~tp~nState: ~tp";
    yield* logFormatted(this.p, "error", format, [
      handler.name,
      displayName(this.p, this.how.name),
      answer,
      message,
      handler.state,
    ]);
  }

  private *notify(callback: Atom, event: Term): Blocking {
    for (const handler of this.handlers.slice()) {
      if (callback === a.handle_info && !this.exports(handler, callback)) continue;
      const answer = yield* this.invoke(handler.module, callback, event, handler.state);
      if (isTagged(answer, OK, 2) || isTagged(answer, OK, 3)) handler.state = answer[1];
      else if (answer === a.remove_handler) yield* this.remove(handler, answer, NORMAL);
      else if (!isTagged(answer, a.swap_handler, 5)) yield* this.fail(handler, answer, event);
      else yield* this.swap(Object.assign(handler, { state: answer[2] }), answer[1], answer[3], answer[4]);
    }
    return OK;
  }

  private *call(handler: Handler, request: Term): Blocking {
    const answer = yield* this.invoke(handler.module, a.handle_call, request, handler.state);
    if (isTagged(answer, OK, 3) || isTagged(answer, OK, 4)) handler.state = answer[2];
    else if (isTagged(answer, a.remove_handler, 2)) yield* this.remove(handler, a.remove_handler, NORMAL);
    else if (isTagged(answer, a.swap_handler, 6)) {
      yield* this.swap(Object.assign(handler, { state: answer[3] }), answer[2], answer[4], answer[5]);
    } else {
      yield* this.fail(handler, answer, request);
      return [ERROR, answer];
    }
    return (answer as Tuple)[1]!;
  }

  private *supervisorExited(pid: Term, reason: Term): Blocking<void> {
    for (const handler of this.handlers.filter(({ supervisor }) => supervisor === pid)) {
      yield* this.remove(handler, [a.stop, reason], SHUTDOWN);
    }
  }

  // What :sys asks of it.

  *terminate(reason: Term): Blocking {
    for (const handler of this.handlers) yield* this.remove(handler, a.stop, SHUTDOWN);
    throw exit(reason);
  }

  *getState(): Blocking {
    return this.state ?? (yield);
  }

  *replaceState(fun: Term): Blocking {
    for (const handler of this.handlers) {
      const replaced = yield* caught(() => call1(this.p, fun, summary(handler)));
      if (isTuple(replaced, 3)) handler.state = replaced[2];
    }
    return this.state;
  }

  *changeCode(module: Term, oldVersion: Term, extra: Term): Blocking {
    for (const handler of this.handlers.filter((each) => each.module === module)) {
      const answer = yield* this.invoke(module, a.code_change, oldVersion, handler.state, extra);
      if (!isTagged(answer, OK, 2)) return answer;
      handler.state = answer[1];
    }
    return OK;
  }

  *formatStatus(mode: Atom): Blocking {
    return keyword({
      header: statusHeader("event handler", displayName(this.p, this.how.name)),
      data: list([
        [charlist("Status"), mode],
        [charlist("Parent"), this.parent],
      ]),
      items: [charlist("Installed handlers"), yield* this.getState()],
    });
  }

  // What observers read.

  get name(): Term | undefined {
    return this.how.name instanceof Atom ? undefined : this.how.name;
  }

  get state(): Term {
    return list(this.handlers.map(summary));
  }
}
