/** `StringIO`: a GenServer that is an IO device over two strings. */
import { badmatch, functionClause } from "../../../../runtime/errors.ts";
import { send } from "../../../../runtime/messages.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, call1, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  atoms,
  bool,
  EMPTY,
  Fun,
  isTagged,
  keywordGet,
  NORMAL,
  OK,
  TermMap,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Binary, Result, Term } from "../../../../runtime/terms.ts";
import { answer, type Device } from "./device.ts";

const a = atoms("io_request", "io_reply", "reply", "noreply", "stop", "unicode", "call", "close");
const GEN_SERVER = alias("GenServer");

function stateOf({ input, output, encoding, showsPrompts }: Device): Term {
  return TermMap.of({ input, output, encoding, capture_prompt: bool(showsPrompts) });
}

const state = t.param("not a device's state", (term): Device | undefined => {
  if (!(term instanceof TermMap)) return undefined;
  const [input, output] = [term.field("input") as Binary, term.field("output") as Binary];
  return { input, output, encoding: term.field("encoding")!, showsPrompts: truthy(term.field("capture_prompt")) };
});

function open(p: Process, input: Binary, options: Term): Result {
  return apply(p, GEN_SERVER, atom("start_link"), [alias("StringIO"), [input, options], EMPTY]);
}

function* openFor(p: Process, input: Binary, options: Term, use: Term): Blocking {
  const opened = open(p, input, options) ?? (yield);
  if (!isTagged(opened, OK, 2)) throw badmatch(opened);
  try {
    return [OK, call1(p, use, opened[1]) ?? (yield)];
  } finally {
    void (apply(p, GEN_SERVER, a.call, [opened[1], a.close]) ?? (yield));
  }
}

function callbacks(m: ModuleBuilder): void {
  m.pure("init", [t.tuple], ([input, options]) => {
    if (typeof input !== "string") throw functionClause();
    const showsPrompts = truthy(keywordGet(options, "capture_prompt"));
    return [OK, stateOf({ input, output: "", encoding: keywordGet(options, "encoding") ?? a.unicode, showsPrompts })];
  });
  m.pure("handle_call", [t.oneOf("contents", "flush", "close"), t.any, state], (request, _from, device) => {
    const contents = [device.input, device.output];
    if (request === "flush") return [a.reply, device.output, stateOf({ ...device, output: "" })];
    return request === "close"
      ? [a.stop, NORMAL, [OK, contents], stateOf(device)]
      : [a.reply, contents, stateOf(device)];
  });
  m.blocking("handle_info", [t.any, state], function* (p, message, device) {
    if (isTagged(message, a.io_request, 4))
      send(p, message[1], [a.io_reply, message[2], yield* answer(p, device, message[3])]);
    return [a.noreply, stateOf(device)];
  });
}

export const stringIoModule = elixirModule("StringIO", callbacks, (m) => {
  m.blocking("open", [t.binary, t.optional(t.any, EMPTY)], function* (p, input, second) {
    return second instanceof Fun ? yield* openFor(p, input, EMPTY, second) : (open(p, input, second) ?? (yield));
  });
  m.blocking("open", [t.binary, t.list, t.fun(1)], openFor);
  for (const name of ["contents", "flush", "close"])
    m.def(name, [t.pid], (p, pid) => apply(p, GEN_SERVER, a.call, [pid, atom(name)]));
});
