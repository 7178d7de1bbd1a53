/** `IO.Stream`: a device as something to enumerate and to collect into. */
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { blockingFun, elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  atoms,
  bool,
  ERROR,
  isTagged,
  NIL,
  OK,
  TRUE,
  type Term,
  type TermMap,
} from "../../../../runtime/terms.ts";
import { COLLECTABLE, ENUMERABLE } from "../../../protocol.ts";
import { exception, StructType } from "../../../struct.ts";
import { device, read, writeBytes, writeItem } from "./io.ts";

const a = atoms("stdio", "standard_io", "stderr", "standard_error", "line", "eof", "cont", "halt", "unicode", "latin1");

const STREAM = new StructType("IO.Stream", { device: NIL, raw: TRUE, line_or_bytes: a.line });

const isRaw = (stream: TermMap): boolean => STREAM.get(stream, "raw") === TRUE;

/** One step of `Stream.unfold/2`. */
function* readNext(p: Process, stream: TermMap): Blocking {
  const encoding = isRaw(stream) ? a.latin1 : a.unicode;
  const data = yield* read(p, STREAM.get(stream, "device"), encoding, STREAM.get(stream, "line_or_bytes"));
  if (isTagged(data, ERROR, 2)) throw exception("IO.StreamError", { reason: data[1], message: NIL });
  return data === a.eof ? NIL : [data, stream];
}

function* collect(p: Process, stream: TermMap, command: Term): Blocking {
  if (!isTagged(command, a.cont, 2)) return command === a.halt ? OK : stream;
  yield* (isRaw(stream) ? writeBytes : writeItem)(p, STREAM.get(stream, "device"), command[1]);
  return OK;
}

export const ioStreamModules: readonly LibraryModule[] = [
  elixirModule("IO.Stream", STREAM.define),
  elixirModule("IO", (m) => {
    const unit = t.param("not :line or a size", (term) => (term === a.line ? term : t.positive.read(term)));
    for (const name of ["stream", "binstream"]) {
      const open = (source: Term, line_or_bytes: Term): Term => {
        const named = source === a.stdio ? a.standard_io : source === a.stderr ? a.standard_error : source;
        return STREAM.make({ device: named, raw: bool(name === "binstream"), line_or_bytes });
      };
      m.pure(name, [], () => open(a.stdio, a.line));
      m.pure(name, [t.optional(device, a.stdio), unit], open);
    }
  }),
  ENUMERABLE.impl("IO.Stream", (m) => {
    const unknown = [ERROR, alias("Enumerable.IO.Stream")];
    m.pure("count", [t.any], () => unknown);
    m.pure("slice", [t.any], () => unknown);
    m.pure("member?", [t.any, t.any], () => unknown);
    m.blocking("reduce", [STREAM.param, t.any, t.any], function* (p, stream, acc, reducer) {
      const next = blockingFun(1, (reader) => readNext(reader, stream), [stream]);
      const items = apply(p, alias("Stream"), atom("unfold"), [stream, next]) ?? (yield);
      return ENUMERABLE.dispatch(p, "reduce", [items, acc, reducer]) ?? (yield);
    });
  }),
  COLLECTABLE.impl("IO.Stream", (m) => {
    m.pure("into", [STREAM.param], (stream) => [
      OK,
      blockingFun(2, (p, _acc, command) => collect(p, stream, command), [stream]),
    ]);
  }),
];
