/** `Base` and `:base64`: the encodings of RFC 4648, which differ only in alphabet. */
import { badarg, functionClause, type Raised } from "../../../runtime/errors.ts";
import { elixirModule, erlangModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { atom, EMPTY, ERROR, FALSE, keyword, keywordGet, OK, type Binary, type List } from "../../../runtime/terms.ts";
import { exception } from "../../struct.ts";
import { inspectPlain } from "../reporting/inspect.ts";
import { byteList } from "./chars.ts";
import { iodata } from "./erlang/conversions.ts";

const DIGITS = "0123456789";
const UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** By the pattern of their functions' names. */
const ALPHABETS: Readonly<Record<string, string>> = {
  "*16": DIGITS + UPPER.slice(0, 6),
  "*32": `${UPPER}234567`,
  "hex_*32": DIGITS + UPPER.slice(0, 22),
  "*64": `${UPPER}${UPPER.toLowerCase()}${DIGITS}+/`,
  "url_*64": `${UPPER}${UPPER.toLowerCase()}${DIGITS}-_`,
};

/** How many characters make a whole number of bytes. */
const blockSize = (alphabet: string): number => ({ 16: 2, 32: 8 })[alphabet.length] ?? 4;

/** The spellings of the alphabet that the `case:` option allows. */
function spellings(alphabet: string, options: List): string[] {
  if (alphabet.length === 64) return [alphabet];
  const letters = t.oneOf("upper", "lower", "mixed").read(keywordGet(options, "case") ?? atom("upper"));
  if (letters === undefined) throw functionClause();
  return { upper: [alphabet], lower: [alphabet.toLowerCase()], mixed: [alphabet, alphabet.toLowerCase()] }[letters];
}

/** Cuts values of `from` bits into values of `to` bits. Gives the bits left over, moved up to make one more value. */
function regroup(
  count: number,
  valueAt: (index: number) => number,
  from: number,
  to: number,
  emit: (value: number) => void,
): number | undefined {
  let [held, bits] = [0, 0];
  for (let index = 0; index < count; index++) {
    held = ((held & ((1 << bits) - 1)) << from) | valueAt(index);
    for (bits += from; bits >= to; bits -= to) emit((held >> (bits - to)) & ((1 << to) - 1));
  }
  return bits === 0 ? undefined : (held << (to - bits)) & ((1 << to) - 1);
}

function encode(alphabet: string, bytes: Binary, options: List): Binary {
  const digits = spellings(alphabet, options)[0]!;
  let text = "";
  const last = regroup(
    bytes.length,
    (i) => bytes.charCodeAt(i),
    8,
    Math.log2(digits.length),
    (value) => (text += digits[value]),
  );
  if (last !== undefined) text += digits[last];
  const block = blockSize(alphabet);
  return keywordGet(options, "padding") === FALSE ? text : text.padEnd(Math.ceil(text.length / block) * block, "=");
}

const refusal = (message: Binary): Raised => exception("ArgumentError", { message });

function decode(alphabet: string, given: Binary, options: List): Binary | Raised {
  const text = keywordGet(options, "ignore") === atom("whitespace") ? given.replace(/[ \t\r\n]/g, "") : given;
  const [width, block] = [Math.log2(alphabet.length), blockSize(alphabet)];
  if (width === 4 && text.length % 2 === 1) {
    return refusal(
      `string given to decode has wrong length. An even number of bytes was expected, got: ${text.length}. ` +
        "Double check your string for unwanted characters or pad it accordingly",
    );
  }
  const padding = width === 4 ? 0 : /=*$/.exec(text.slice(1 - block))![0].length;
  const allowed = spellings(alphabet, options).join("");
  const values = text
    .slice(0, text.length - padding)
    .split("")
    .map((char) => allowed.indexOf(char) % alphabet.length);
  const stray = text[values.indexOf(-1)];
  if (stray !== undefined) {
    const shown =
      stray >= " " && stray <= "~"
        ? inspectPlain(stray)
        : `"\\x${stray.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}"`;
    return refusal(`non-alphabet character found: ${shown} (byte ${stray.charCodeAt(0)})`);
  }
  const unpadded = padding === 0 && keywordGet(options, "padding") === FALSE;
  if ((values.length * width) % 8 >= width || (!unpadded && text.length % block !== 0))
    return refusal("incorrect padding");
  let bytes = "";
  regroup(
    values.length,
    (i) => values[i]!,
    width,
    8,
    (byte) => (bytes += String.fromCharCode(byte)),
  );
  return bytes;
}

export const baseModule = elixirModule("Base", (m) => {
  for (const [name, alphabet] of Object.entries(ALPHABETS)) {
    m.pure(name.replace("*", "encode"), [t.binary, t.options], (bytes, options) => encode(alphabet, bytes, options));
    m.pure(name.replace("*", "decode"), [t.binary, t.options], (text, options) => {
      const bytes = decode(alphabet, text, options);
      return typeof bytes === "string" ? [OK, bytes] : ERROR;
    });
    m.pure(`${name.replace("*", "decode")}!`, [t.binary, t.options], (text, options) => {
      const bytes = decode(alphabet, text, options);
      if (typeof bytes !== "string") throw bytes;
      return bytes;
    });
  }
});

export const erlangBase64 = erlangModule("base64", (m) => {
  const alphabet = ALPHABETS["*64"]!;
  for (const [suffix, show] of Object.entries({ "": (bytes: Binary) => bytes, _to_string: byteList })) {
    m.pure(`encode${suffix}`, [iodata], (bytes) => show(encode(alphabet, bytes, EMPTY)));
    m.pure(`decode${suffix}`, [iodata], (text) => {
      const bytes = decode(alphabet, text, keyword({ ignore: atom("whitespace") }));
      if (typeof bytes !== "string") throw badarg();
      return show(bytes);
    });
  }
});
