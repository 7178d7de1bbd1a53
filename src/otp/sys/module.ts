/** `:sys`: the client's functions, and those with which a hand-written loop takes part. */
import { badmatch } from "../../runtime/errors.ts";
import { erlangModule } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { apply, call1, drive, type Blocking } from "../../runtime/stack.ts";
import { atom, isTagged, list, OK, type Atom, type Result, type Term, type Tuple } from "../../runtime/terms.ts";
import { from } from "../call.ts";
import { caught } from "../catching.ts";
import { requestFunctions } from "./client.ts";
import { dataOf, debugOptions, handleEvent, loggedEvents, printLog } from "./debug.ts";
import { handleSystemMessage, type SystemTarget } from "./system_messages.ts";

/** A hand-written loop, whose module has the `system_*` callbacks. */
class SpecialProcess implements SystemTarget {
  constructor(
    private readonly p: Process,
    readonly loopModule: Atom,
    readonly parent: Term,
    public debug: Term,
    private state: Term,
  ) {}

  *getState(): Blocking {
    if (!this.has("system_get_state", 1)) return this.state;
    const got = this.apply("system_get_state", this.state) ?? (yield);
    if (!isTagged(got, OK, 2)) throw badmatch(got);
    return got[1];
  }

  *replaceState(fun: Term): Blocking {
    if (!this.has("system_replace_state", 2)) return (this.state = call1(this.p, fun, this.state) ?? (yield));
    const got = this.apply("system_replace_state", fun, this.state) ?? (yield);
    if (!isTagged(got, OK, 3)) throw badmatch(got);
    this.state = got[2];
    return got[1];
  }

  *changeCode(module: Term, oldVersion: Term, extra: Term): Blocking {
    const got = yield* caught(() => this.apply("system_code_change", this.state, module, oldVersion, extra));
    if (!isTagged(got, OK, 2)) return got;
    this.state = got[1];
    return OK;
  }

  *formatStatus(mode: Atom): Blocking {
    if (!this.has("format_status", 2)) return this.state;
    const status = list([list(this.p.dictionary.entries()), mode, this.parent, this.debug, this.state]);
    return this.apply("format_status", atom("normal"), status) ?? (yield);
  }

  *terminate(reason: Term): Blocking {
    return this.apply("system_terminate", reason, this.parent, this.debug, this.state) ?? (yield);
  }

  *handle(caller: Tuple, request: Term): Blocking {
    yield* handleSystemMessage(this.p, this, caller, request);
    return OK;
  }

  continue(): Result {
    return this.apply("system_continue", this.parent, this.debug, this.state);
  }

  private has(name: string, arity: number): boolean {
    return this.p.runtime.modules.isExported(this.loopModule, atom(name), arity);
  }

  private apply(name: string, ...args: Term[]): Result {
    return apply(this.p, this.loopModule, atom(name), args);
  }
}

export const sys = erlangModule("sys", requestFunctions, (m) => {
  m.def(
    "handle_system_msg",
    [t.any, from, t.any, t.atom, t.any, t.any],
    (p, request, caller, parent, module, ...rest) => {
      const target = new SpecialProcess(p, module, parent, ...rest);
      // The loop goes on by a tail call, so that the stack does not grow with each system message.
      if (drive(p, target.handle(caller, request)) !== undefined) return target.continue();
      return p.save({ caller: undefined, resume: () => target.continue(), fail: (_p, raised) => raised });
    },
  );
  m.blocking("handle_debug", [t.list, t.any, t.any, t.any], handleEvent);
  m.def("debug_options", [t.list], debugOptions);
  m.pure("get_debug", [t.any, t.list, t.any], (key, debug, fallback) => dataOf(debug, key) ?? fallback);
  m.pure("get_log", [t.list], loggedEvents);
  m.blocking("print_log", [t.list], printLog);
});
