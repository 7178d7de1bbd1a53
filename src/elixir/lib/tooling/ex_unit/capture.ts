/** `ExUnit.CaptureIO` and `ExUnit.CaptureLog`. */
import { deliver } from "../../../../runtime/messages.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { terminate, unlink } from "../../../../runtime/signals.ts";
import { apply, call0, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  EMPTY,
  fromText,
  keyword,
  keywordGet,
  NIL,
  NORMAL,
  Pid,
  TRUE,
} from "../../../../runtime/terms.ts";
import type { Binary, Term, Tuple } from "../../../../runtime/terms.ts";
import { runtimeError } from "../../../struct.ts";
import { captureLog } from "../../reporting/logger.ts";

type Captured = readonly [result: Term, text: Binary];

const STDIO = atom("stdio");
const STANDARD_ERROR = atom("standard_error");
const STRING_IO = alias("StringIO");

/** Puts a device in the place of a process's group leader, or of a registered name. Returns the way back. */
function redirect(p: Process, target: Atom | Pid, device: Pid): () => void {
  if (target instanceof Pid || target === STDIO || target.name === "standard_io") {
    const owner = target instanceof Pid ? (target.process ?? p) : p;
    const { groupLeader } = owner;
    owner.groupLeader = device;
    return () => void (owner.groupLeader = groupLeader);
  }
  const { names } = p.runtime;
  const name = target.name === "stderr" ? STANDARD_ERROR : target;
  const original = names.whereis(name);
  if (original === undefined && name !== STANDARD_ERROR && name.name !== "user") {
    throw runtimeError(`could not find IO device registered at :${name.name}`);
  }
  names.unregister(name);
  names.register(name, device.process!);
  const unsubscribe = name === STANDARD_ERROR ? copyWarnings(p, device) : undefined;
  return () => {
    unsubscribe?.();
    names.unregister(name);
    if (original?.alive) names.register(name, original);
  };
}

/** The compiler's warnings are events here, and on the BEAM text on standard error. Returns the way to stop copying. */
function copyWarnings({ runtime }: Process, device: Pid): () => void {
  return runtime.events.subscribeToOutput((event) => {
    if (event.type !== "warning") return;
    const { file, line, message } = event.diagnostic;
    const request = [atom("put_chars"), atom("unicode"), fromText(`warning: ${message}\n  ${file}:${line}\n\n`)];
    // Nobody waits for the reply, so the device gets it, and ignores it.
    deliver(runtime, undefined, device, [atom("io_request"), device, NIL, request], event.id);
  });
}

/** Runs `body`, then `finish`: also if it raises, and if the process is killed meanwhile. */
function* ensuring<T>(p: Process, body: Blocking<T>, finish: () => void): Blocking<T> {
  const callOff = p.onExit(finish);
  try {
    return yield* body;
  } finally {
    callOff();
    finish();
  }
}

function* resultOf(p: Process, fun: Term): Blocking {
  return call0(p, fun) ?? (yield);
}

function* withIo(p: Process, target: Atom | Pid, given: Term, fun: Term): Blocking<Captured> {
  const input = typeof given === "string" ? given : (keywordGet(given, "input") ?? "");
  const options = keyword({
    capture_prompt: keywordGet(given, "capture_prompt") ?? TRUE,
    encoding: keywordGet(given, "encoding"),
  });
  const device = ((apply(p, STRING_IO, atom("open"), [input, options]) ?? (yield)) as Tuple)[1] as Pid;
  // The link would leave an exit message in the mailbox of a test that traps exits.
  unlink(p, device);
  function* run(): Blocking<Captured> {
    const result = yield* ensuring(p, resultOf(p, fun), redirect(p, target, device));
    return [result, (apply(p, STRING_IO, atom("flush"), [device]) ?? (yield)) as Binary];
  }
  return yield* ensuring(p, run(), () => device.process && terminate(device.process, NORMAL, p.cause));
}

function* withLog(p: Process, options: Term, fun: Term): Blocking<Captured> {
  const stop = captureLog(p.runtime, options);
  let text = "";
  const result = yield* ensuring(p, resultOf(p, fun), () => (text = stop()));
  return [result, text];
}

function* textOf(capturing: Blocking<Captured>): Blocking {
  return (yield* capturing)[1];
}

const device = t.param("not a device", (term) => t.atom.read(term) ?? t.pid.read(term));

function ioFunction(m: ModuleBuilder, name: string, finish: (capturing: Blocking<Captured>) => Blocking): void {
  m.blocking(name, [t.fun(0)], (p, fun) => finish(withIo(p, STDIO, EMPTY, fun)));
  m.blocking(name, [t.any, t.fun(0)], (p, first, fun) =>
    finish(first instanceof Atom || first instanceof Pid ? withIo(p, first, EMPTY, fun) : withIo(p, STDIO, first, fun)),
  );
  m.blocking(name, [device, t.any, t.fun(0)], (p, target, given, fun) => finish(withIo(p, target, given, fun)));
}

export const captureIoModule = elixirModule("ExUnit.CaptureIO", (m) => {
  ioFunction(m, "with_io", (capturing) => capturing);
  ioFunction(m, "capture_io", textOf);
});

export const captureLogModule = elixirModule("ExUnit.CaptureLog", (m) => {
  m.blocking("with_log", [t.options, t.fun(0)], withLog);
  m.blocking("capture_log", [t.options, t.fun(0)], (p, options, fun) => textOf(withLog(p, options, fun)));
});
