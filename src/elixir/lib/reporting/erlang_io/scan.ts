/** `:io_lib.fread/2`: values read from text by a format. */
import { notAvailable } from "../../../../runtime/errors.ts";
import { atom, charlist, ERROR, Float, fromBigInt, list, OK, type Term } from "../../../../runtime/terms.ts";

interface Reader {
  /** What the error names when the text does not match. */
  readonly name: string;
  readonly pattern: RegExp;
  value(text: string): Term;
}

const READERS: Readonly<Record<string, Reader>> = {
  d: { name: "integer", pattern: /^[-+]?\d+/, value: (text) => fromBigInt(BigInt(text)) },
  u: { name: "unsigned", pattern: /^\d+/, value: (text) => fromBigInt(BigInt(text)) },
  f: { name: "float", pattern: /^[-+]?\d+\.\d+([eE][-+]?\d{1,2})?/, value: (text) => new Float(Number(text)) },
  s: { name: "string", pattern: /^\S+/, value: charlist },
  a: { name: "atom", pattern: /^\S+/, value: atom },
  c: { name: "character", pattern: /^.+/s, value: charlist },
};

/** A directive, with its `*` (to skip the value) and width, or one character that the text must match. */
const STEP = /~(\*?)(\d*)t?(.)|(.)/gs;

const failure = (what: string): Term => [ERROR, [atom("fread"), atom(what)]];

export function scan(format: string, input: string): Term {
  const values: Term[] = [];
  let rest = input;
  for (const { 1: skip, 2: width, 3: control, 4: literal = "~", index } of format.matchAll(STEP)) {
    if (rest === "" && (control !== undefined || /\S/.test(literal))) {
      return [atom("more"), charlist(format.slice(index)), Array.from(input).length, list(values.reverse())];
    }
    if (control === undefined || control === "~") {
      if (/\s/.test(literal)) rest = rest.trimStart();
      else if (rest.startsWith(literal)) rest = rest.slice(1);
      else return failure("input");
      continue;
    }
    const reader = READERS[control];
    if (reader === undefined) throw notAvailable("this directive of :io_lib.fread/2");
    if (!"cu".includes(control) && width === "") rest = rest.trimStart();
    const field = width === "" && control !== "c" ? rest : rest.slice(0, Number(width || 1));
    const [text] = reader.pattern.exec(control === "c" || width === "" ? field : field.trimStart()) ?? [];
    if (text === undefined) return failure(reader.name);
    if (skip === "") values.push(reader.value(text));
    rest = rest.slice(width === "" ? text.length : field.length);
  }
  return [OK, list(values), charlist(rest)];
}
