/** An event manager: a process that passes each event to a changing list of handlers. */
import { exit, Raised } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import { receive } from "../../runtime/receive.ts";
import { unlink } from "../../runtime/signals.ts";
import { apply, call1, type Blocking } from "../../runtime/stack.ts";
import {
  Atom,
  atom,
  atoms,
  charlist,
  EMPTY,
  FALSE,
  isTagged,
  isTuple,
  keywordGet,
  list,
  OK,
} from "../../runtime/terms.ts";
import { Pid, type Term, type Tuple } from "../../runtime/terms.ts";
import { blockingFun } from "../../runtime/native.ts";
import type { Behaviour, Start } from "../behaviour.ts";
import { reply } from "../call.ts";
import { attempt, caught } from "../catching.ts";
import { statusHeader } from "../gen_server/status.ts";
import { displayName } from "../names.ts";
import { isExitOf } from "../process/signals.ts";
import { debugOptions, handleEvent, printEvent } from "../sys/debug.ts";
import { handleSystemMessage, isSystemMessage, type SystemTarget } from "../sys/system_messages.ts";
import { Handlers, type Handler } from "./handlers.ts";

const a = atoms(
  ...(["gen_event", "notify", "sync_notify", "call", "add_handler", "add_sup_handler", "delete_handler"] as const),
  ...(["swap_handler", "swap_sup_handler", "which_handlers", "handle_event", "handle_info", "code_change"] as const),
  ...(["EXIT", "in", "header", "data", "items"] as const),
);

const PRINTER = blockingFun(3, (p, device, event, name) => {
  const message = (event as Tuple)[1]!;
  const [format, shown] = isTagged(message, a.notify, 2) ? ["got event ~tp", message[1]] : ["got ~tp", message];
  return printEvent(p, device, name, format, [shown]);
});

/** `{module, id, state}`. */
const described = ({ name, module, state }: Handler): Term => [module, isTuple(name, 2) ? name[1] : FALSE, state];

export class EventManager implements Behaviour, SystemTarget {
  readonly behaviour = ":gen_event";
  readonly loopModule = a.gen_event;
  readonly module = undefined;
  readonly supervision = undefined;
  readonly name: Term | undefined;
  debug: Term;
  private readonly displayName: Term;
  private readonly handlers: Handlers;

  constructor(
    private readonly p: Process,
    readonly parent: Pid,
    how: Start,
  ) {
    this.name = how.name instanceof Atom ? undefined : how.name;
    this.displayName = displayName(p, how.name);
    this.debug = debugOptions(p, keywordGet(how.options, "debug"));
    this.handlers = new Handlers(p, this.displayName);
    p.trapExit = true;
  }

  // oxlint-disable-next-line require-yield -- it starts with no handlers
  *init(): Blocking {
    return OK;
  }

  *loop(): Blocking {
    const { p, handlers } = this;
    for (;;) {
      const message = (yield* receive(p, () => true))!;
      if (isSystemMessage(message)) {
        yield* handleSystemMessage(p, this, message[1], message[2]);
        continue;
      }
      if (isExitOf(message, this.parent)) return yield* this.terminate(message[2]);
      if (this.debug !== EMPTY)
        this.debug = yield* handleEvent(p, this.debug, PRINTER, this.displayName, [a.in, message]);

      // A request is labelled with the caller's pid.
      const [label, from, request] = isTuple(message, 3) ? message : [];
      const answer = label instanceof Pid && isTuple(from, 2) ? yield* this.serve(request!) : undefined;
      if (answer !== undefined) reply(p, from as Tuple, answer);
      else if (isTagged(message, a.notify, 2)) yield* handlers.notify(a.handle_event, message[1]);
      else {
        if (label === a.EXIT) yield* handlers.ownerExited(from!, request!);
        yield* handlers.notify(a.handle_info, message);
      }
    }
  }

  /** `undefined` for what is no request. */
  private *serve(request: Term): Blocking<Term | undefined> {
    const { handlers } = this;
    if (request === a.which_handlers) return list(handlers.all.map(({ name }) => name));
    if (!isTuple(request)) return undefined;
    const [verb, first = EMPTY, second = EMPTY, third = EMPTY, fourth = EMPTY] = request;
    const owner = request.at(-1) as Pid;
    switch (verb) {
      case a.sync_notify:
        yield* handlers.notify(a.handle_event, first);
        return OK;
      case a.call:
        return yield* handlers.call(first, second);
      case a.add_handler:
      case a.add_sup_handler:
        return yield* handlers.add([first, second], verb === a.add_sup_handler ? owner : undefined);
      case a.delete_handler:
        return yield* handlers.delete(first, second);
      case a.swap_handler:
      case a.swap_sup_handler:
        return yield* handlers.swap(
          handlers.find(first),
          second,
          [third, fourth],
          verb === a.swap_sup_handler ? owner : undefined,
        );
      default:
        return undefined;
    }
  }

  /** The owners of handlers are told by message, and do not die with the manager. */
  *terminate(reason: Term): Blocking {
    const owners = this.handlers.all.map(({ owner }) => owner);
    yield* this.handlers.stopAll();
    for (const owner of owners) if (owner !== undefined && owner !== this.parent) unlink(this.p, owner);
    throw exit(reason);
  }

  get state(): Term {
    return list(this.handlers.all.map(described));
  }

  // oxlint-disable-next-line require-yield -- no callback is asked
  *getState(): Blocking {
    return this.state;
  }

  /** The fun is given each handler in turn. One for which it fails keeps its state. */
  *replaceState(fun: Term): Blocking {
    for (const handler of this.handlers.all) {
      const changed = yield* attempt(() => call1(this.p, fun, described(handler)));
      if (!(changed instanceof Raised) && isTuple(changed, 3)) handler.state = changed[2];
    }
    return this.state;
  }

  *changeCode(module: Term, oldVersion: Term, extra: Term): Blocking {
    for (const handler of this.handlers.all.filter((each) => each.module === module)) {
      const answer = yield* caught(() => apply(this.p, module, a.code_change, [oldVersion, handler.state, extra]));
      if (!isTagged(answer, OK, 2)) return answer;
      handler.state = answer[1];
    }
    return OK;
  }

  // oxlint-disable-next-line require-yield -- no callback is asked
  *formatStatus(mode: Atom): Blocking {
    const general = [
      [charlist("Status"), mode],
      [charlist("Parent"), this.parent],
    ];
    const records = this.handlers.all.map((each) => [
      atom("handler"),
      ...(described(each) as Tuple),
      each.owner ?? FALSE,
    ]);
    return list([
      [a.header, statusHeader("event handler", this.displayName)],
      [a.data, list(general)],
      [a.items, [charlist("Installed handlers"), list(records)]],
    ]);
  }
}
