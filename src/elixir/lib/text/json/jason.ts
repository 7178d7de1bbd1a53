/** The Jason package, which most books use, on the same reader and writer as `JSON`. */
import { asRaised, error, notAvailable } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import type { Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atom,
  ERROR,
  isTagged,
  isTuple,
  keywordGet,
  NIL,
  OK,
  toArray,
  toText,
  truthy,
} from "../../../../runtime/terms.ts";
import type { Binary, Entry, List, Term } from "../../../../runtime/terms.ts";
import { Protocol } from "../../../protocol.ts";
import { exception, STRUCT, structName } from "../../../struct.ts";
import { exceptionModule } from "../../reporting/exceptions/declare.ts";
import { inspectPlain } from "../../reporting/inspect.ts";
import { verbatim } from "../../reporting/phrase.ts";
import { iodata, toAtom, toExistingAtom } from "../erlang/conversions.ts";
import { orFault, toTerm } from "./decode.ts";
import { encodeByProtocol, encodeObject, encoderProtocol, unicodeEscape } from "./encode.ts";
import { JsonFault, JsonReader } from "./parse.ts";

const ENCODER = new Protocol(alias("Jason.Encoder"));

const nested = (p: Process, value: Term, options: Term): Blocking<Binary> =>
  encodeByProtocol(p, ENCODER, value, options, nested);

function refuseOthers(options: List, known: Readonly<Record<string, readonly string[]>>): void {
  for (const option of toArray(options) ?? []) {
    const [key, value] = (isTuple(option, 2) ? option : [option, option]).map((part) => inspectPlain(part));
    if (!known[key!]?.includes(value!)) throw notAvailable(`Jason's option ${key} with ${value}`);
  }
}

function prettyPrint(json: Binary): Binary {
  let depth = 0;
  const newline = (): Binary => `\n${"  ".repeat(depth)}`;
  return json.replace(/"(?:[^"\\]|\\.)*"|\[\s*\]|\{\s*\}|[[\]{},:]|[ \t\r\n]+/g, (token) => {
    if (token === "[" || token === "{") return (depth++, token + newline());
    if (token === "]" || token === "}") return (depth--, newline() + token);
    return token === ","
      ? token + newline()
      : token === ":"
        ? ": "
        : token.startsWith('"')
          ? token
          : token.replace(/\s/g, "");
  });
}

function* encode(p: Process, value: Term, options: List): Blocking<readonly [Term, Term]> {
  refuseOthers(options, { ":pretty": ["true", "false"], ":escape": [":json", ":unicode_safe"], ":maps": [":naive"] });
  try {
    let json = yield* nested(p, value, options);
    if (keywordGet(options, "escape") === atom("unicode_safe"))
      json = toText(json).replace(/[\u0080-\uffff]/g, unicodeEscape);
    return [OK, truthy(keywordGet(options, "pretty")) ? prettyPrint(json) : json];
  } catch (thrown) {
    const { reason } = asRaised(thrown);
    if (structName(reason) === alias("Protocol.UndefinedError")) return [ERROR, reason];
    if (!isTagged(reason, atom("invalid_byte"), 2)) throw thrown;
    const message = `invalid byte 0x${Number(reason[1]).toString(16).toUpperCase()} in ${inspectPlain(value)}`;
    return [ERROR, exception("Jason.EncodeError", { message }).reason];
  }
}

function decode(text: Binary, options: List): readonly [Term, Term] {
  refuseOthers(options, {
    ":keys": [":strings", ":atoms", ":atoms!"],
    ":strings": [":copy", ":reference"],
    ":floats": [":native"],
  });
  const json = orFault(() => new JsonReader(text).document());
  if (json instanceof JsonFault) {
    return [
      ERROR,
      exception("Jason.DecodeError", { position: json.position, token: json.sequence ?? NIL, data: text }).reason,
    ];
  }
  const keys = keywordGet(options, "keys");
  const intern = keys === atom("atoms") ? toAtom : keys === atom("atoms!") ? toExistingAtom : undefined;
  return [OK, toTerm(json, intern && ((name) => intern(toText(name))))];
}

function unwrap([status, result]: readonly [Term, Term]): Term {
  if (status !== OK) throw error(result);
  return result;
}

function decodeMessage({ position, token, data }: Readonly<Record<"position" | "token" | "data", Term>>): Binary {
  const at = `at position ${Number(position)}`;
  if (token !== NIL) return `unexpected sequence ${at}: ${inspectPlain(token)}`;
  const byte = t.binary.read(data)?.[Number(position)];
  if (byte === undefined) return `unexpected end of input ${at}`;
  const shown = inspectPlain(byte);
  return `unexpected byte ${at}: 0x${byte.charCodeAt(0).toString(16).toUpperCase()}${shown.startsWith('"') ? ` (${shown})` : ""}`;
}

export const jasonModules: readonly LibraryModule[] = [
  ...encoderProtocol(ENCODER, nested),
  exceptionModule("Jason.EncodeError", { message: NIL }),
  exceptionModule(
    "Jason.DecodeError",
    { position: NIL, token: NIL, data: NIL },
    { message: (e) => verbatim(decodeMessage(e)) },
  ),
  elixirModule("Jason", (m) => {
    for (const name of ["encode", "encode_to_iodata"]) {
      m.blocking(name, [t.any, t.options], encode);
      m.blocking(`${name}!`, [t.any, t.options], function* (p, value, options) {
        return unwrap(yield* encode(p, value, options));
      });
    }
    const input = t.refusing("badarg", iodata);
    m.pure("decode", [input, t.options], decode);
    m.pure("decode!", [input, t.options], (text, options) => unwrap(decode(text, options)));
  }),
  elixirModule("Jason.Encode", (m) => {
    for (const name of ["value", "atom", "string", "list", "struct"]) m.blocking(name, [t.any, t.any], nested);
    for (const name of ["integer", "float"]) m.blocking(name, [t.number], (p, value) => nested(p, value, NIL));
    m.blocking("map", [t.map, t.any], (p, map, options) =>
      encodeObject(p, map.delete(STRUCT).entries(), options, nested),
    );
    const pairs = t.param("not a keyword list", (term) =>
      toArray(term)?.filter((pair): pair is Entry => isTuple(pair, 2)),
    );
    m.blocking("keyword", [pairs, t.any], (p, entries, options) => encodeObject(p, entries, options, nested));
  }),
  elixirModule("Jason.Formatter", (m) => m.pure("pretty_print", [iodata], prettyPrint)),
];
