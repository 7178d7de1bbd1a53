/** `:unicode`. */
import { badarg } from "../../../../runtime/errors.ts";
import { builtinModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  Atom,
  atom,
  encodeCodepoint,
  ERROR,
  fromText,
  isCodepoint,
  isTuple,
  list,
  toText,
} from "../../../../runtime/terms.ts";
import type { Binary, Term } from "../../../../runtime/terms.ts";
import { codepointList, codepointsOf, convertChardata, iodataToBinary, type Conversion } from "../chars.ts";
import { NORMAL_FORMS, normalize } from "../string/casing.ts";

/** An encoding in units of one width. UTF-8 is not one of these. */
interface Units {
  readonly width: 1 | 2 | 4;
  readonly little: boolean;
}

type Encoding = Units | "utf8";

const encoding = t.optional(
  t.param("not a valid encoding", (term): Encoding | undefined => {
    const [name, order = atom("big")] = isTuple(term, 2) ? term : [term];
    if (name === atom("utf8") || name === atom("unicode")) return "utf8";
    const width =
      name instanceof Atom
        ? new Map<string, Units["width"]>([
            ["latin1", 1],
            ["utf16", 2],
            ["utf32", 4],
          ]).get(name.name)
        : undefined;
    return width && { width, little: order === atom("little") };
  }),
  atom("unicode"),
);

const NOT_CHARDATA = "not valid character data (an iodata term)";

function decodeUnits(bytes: Binary, { width, little }: Units): Conversion {
  const unitAt = (at: number): number => {
    const unit = bytes.slice(at, at + width).split("");
    return (little ? unit.reverse() : unit).reduce((value, byte) => value * 256 + byte.charCodeAt(0), 0);
  };
  let text = "";
  for (let at = 0, size; at < bytes.length; at += size) {
    const paired = width === 2 && unitAt(at) >> 10 === 0xd800 >> 10;
    size = paired ? 4 : width;
    if (at + size > bytes.length) return { text, fault: { kind: "incomplete", rest: bytes.slice(at) } };
    const code = paired ? String.fromCharCode(unitAt(at), unitAt(at + 2)).codePointAt(0)! : unitAt(at);
    if (!isCodepoint(code)) return { text, fault: { kind: "invalid", rest: bytes.slice(at) } };
    text += encodeCodepoint(code);
  }
  return { text };
}

function encodeUnits(text: Binary, { width, little }: Units): Binary {
  const units =
    width === 2
      ? toText(text)
          .split("")
          .map((unit) => unit.charCodeAt(0))
      : codepointsOf(text);
  const bytesOf = (unit: number): string[] =>
    Array.from({ length: width }, (_, i) => String.fromCharCode((unit >> (8 * i)) & 0xff));
  return units.flatMap((unit) => (little ? bytesOf(unit) : bytesOf(unit).reverse())).join("");
}

function decode(data: Term, from: Encoding): Conversion {
  const bytes = from !== "utf8" && (typeof data === "string" || from.width === 1) ? iodataToBinary(data) : undefined;
  const converted = from === "utf8" || bytes === undefined ? convertChardata(data) : decodeUnits(bytes, from);
  if (converted === undefined) throw badarg(1, NOT_CHARDATA);
  return converted;
}

function reported({ text, fault }: Conversion, show: (text: Binary) => Term): Term {
  return fault === undefined
    ? show(text)
    : [fault.kind === "invalid" ? ERROR : atom("incomplete"), show(text), fault.rest];
}

function toBinary(data: Term, from: Encoding, to: Encoding): Term {
  const converted = decode(data, from);
  if (to === "utf8") return reported(converted, (text) => text);
  const text = toText(converted.text);
  const beyond = to.width === 1 ? text.search(/[\u0100-\uffff]/) : -1;
  if (beyond < 0) return reported(converted, (valid) => encodeUnits(valid, to));
  const rest = fromText(text.slice(beyond));
  return [ERROR, text.slice(0, beyond), typeof data === "string" ? rest : list([codepointList(rest)])];
}

const MARKS: readonly (readonly [Binary, Term])[] = [
  ["\0\0\xfe\xff", [atom("utf32"), atom("big")]],
  ["\xff\xfe\0\0", [atom("utf32"), atom("little")]],
  ["\xfe\xff", [atom("utf16"), atom("big")]],
  ["\xff\xfe", [atom("utf16"), atom("little")]],
  ["\xef\xbb\xbf", atom("utf8")],
  ["", atom("latin1")],
];

export const unicodeModule = builtinModule("unicode", (m) => {
  m.pure("characters_to_binary", [t.any, encoding, encoding], toBinary);
  m.pure("characters_to_list", [t.any, encoding], (data, from) => reported(decode(data, from), codepointList));
  for (const form of NORMAL_FORMS) {
    m.pure(`characters_to_${form}_binary`, [t.any], (data) =>
      reported(decode(data, "utf8"), (text) => normalize(text, form)),
    );
    m.pure(`characters_to_${form}_list`, [t.any], (data) =>
      reported(decode(data, "utf8"), (text) => codepointList(normalize(text, form))),
    );
  }
  m.pure("bom_to_encoding", [t.binary], (bytes) => {
    const [mark, name] = MARKS.find(([each]) => bytes.startsWith(each))!;
    return [name, mark.length];
  });
  m.pure("encoding_to_bom", [encoding], (to) =>
    to !== "utf8" && to.width === 1 ? "" : toBinary(list([0xfeff]), "utf8", to),
  );
});
