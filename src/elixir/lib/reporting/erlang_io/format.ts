/** The format strings of `:io.format/2`. All text here is JavaScript text. */
import { badarg, type Raised } from "../../../../runtime/errors.ts";
import {
  Atom,
  Cons,
  EMPTY,
  Float,
  isCodepoint,
  isInteger,
  isUtf8,
  toArray,
  toText,
  type Term,
} from "../../../../runtime/terms.ts";
import { prettyText } from "./pretty.ts";
import { flatText, shapeOf } from "./terms.ts";
import { signOf } from "../../text/float_text.ts";

/** `~width.precision.pad`, modifiers, and the control character. */
const DIRECTIVE = /^~(-?)(\*|\d+)?(?:\.(\*|\d+)?(?:\.(.))?)?([tlk]*)(.?)/su;

interface Directive {
  readonly width: number | undefined;
  readonly left: boolean;
  readonly precision: number | undefined;
  readonly pad: string;
  readonly modifiers: string;
  readonly control: string;
}

/** Hands out the arguments in order, checking their types. */
class Arguments {
  private used = 0;

  constructor(private readonly terms: readonly Term[]) {}

  next(): Term {
    const term = this.terms[this.used++];
    if (term === undefined) throw badarg(1, "wrong number of arguments");
    return term;
  }

  wrongType(type: string): Raised {
    return badarg(2, `element ${this.used} must be of type ${type}`);
  }

  integer(): number | bigint {
    const term = this.next();
    if (!isInteger(term)) throw this.wrongType("integer");
    return term;
  }

  float(): number {
    const term = this.next();
    if (!(term instanceof Float)) throw this.wrongType("float");
    return term.value;
  }

  string(unicode: boolean): string {
    const text = charsOf(this.next(), unicode);
    if (text === undefined) throw this.wrongType("string");
    return text;
  }

  finish(): void {
    if (this.used < this.terms.length) throw badarg(1, "wrong number of arguments");
  }
}

/** The characters of an atom or of chardata. Without `unicode`, a binary is Latin-1, and so must the rest be. */
function charsOf(data: Term, unicode: boolean): string | undefined {
  if (data instanceof Atom) return data.name;
  if (typeof data === "number") return undefined;
  let text = "";
  const pending: Term[] = [data];
  for (let next; (next = pending.pop()) !== undefined;) {
    if (next instanceof Cons) pending.push(next.tail, next.head);
    else if (typeof next === "string") text += unicode && isUtf8(next) ? toText(next) : next;
    else if (isCodepoint(next) && (unicode || next < 256)) text += String.fromCodePoint(next);
    else if (next !== EMPTY) return undefined;
  }
  return text;
}

const lengthOf = (text: string): number => Array.from(text).length;

function padded(text: string, { width = 0, left, pad }: Directive): string {
  const padding = pad.repeat(Math.max(0, width - lengthOf(text)));
  return left ? text + padding : padding + text;
}

/** A value that does not fit its field becomes stars. */
function inField(text: string, directive: Directive, room = directive.width): string {
  return padded(room !== undefined && lengthOf(text) > room ? "*".repeat(room) : text, directive);
}

function stringField(text: string, directive: Directive): string {
  const { width, precision = width } = directive;
  if (precision === undefined) return text;
  if (width !== undefined && precision > width) throw badarg();
  const cut = Array.from(text).slice(0, precision).join("");
  return padded(precision === width ? cut : padded(cut, { ...directive, width: precision, left: true }), directive);
}

/** The first `count` significant digits, rounded half up from 21 of them as Erlang does, and the exponent. */
function significant(value: number, count: (exponent: number) => number): { digits: string; exponent: number } {
  const [mantissa, power] = Math.abs(value).toExponential(20).split("e") as [string, string];
  const exponent = Number(power);
  const wanted = count(exponent);
  if (wanted < 0) return { digits: "0", exponent };
  const all = mantissa.replace(".", "").padEnd(wanted + 1, "0");
  return { digits: String(BigInt(all.slice(0, wanted)) + (all[wanted]! >= "5" ? 1n : 0n)), exponent };
}

function fixed(value: number, decimals: number): string {
  if (decimals < 1) throw badarg();
  const digits = significant(value, (exponent) => exponent + 1 + decimals).digits.padStart(decimals + 1, "0");
  return `${signOf(value)}${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;
}

function scientific(value: number, precision: number): string {
  if (precision < 2) throw badarg();
  const { digits, exponent } = significant(value, () => precision);
  const power = exponent + (digits.length > precision ? 1 : 0);
  return `${signOf(value)}${digits[0]}.${digits.padEnd(precision, "0").slice(1, precision)}e${power < 0 ? "" : "+"}${power}`;
}

function general(value: number, precision: number): string {
  const size = Math.abs(value);
  const decimals = precision - 1 - Math.floor(Math.log10(size));
  return size >= 0.1 && size < 10000 && decimals > 0
    ? fixed(value, decimals)
    : scientific(value, Math.max(2, precision));
}

function integerText({ control, precision: base = 10 }: Directive, args: Arguments): string {
  const value = args.integer();
  if (base < 2 || base > 36) throw badarg();
  const prefix = "Xx".includes(control) ? args.string(true) : "#+".includes(control) ? `${base}#` : "";
  const digits = (value < 0 ? -value : value).toString(base);
  return `${value < 0 ? "-" : ""}${prefix}${"BX#".includes(control) ? digits.toUpperCase() : digits}`;
}

/** Where the next character will stand, counting from 1. */
function columnAfter(text: string): number {
  const line = text.slice(text.lastIndexOf("\n") + 1);
  return Array.from(line).reduce((column, char) => (char === "\t" ? column + 8 - (column % 8) : column + 1), 0) + 1;
}

function termText(directive: Directive, args: Arguments, before: string): string {
  const { control, modifiers, width, precision } = directive;
  const term = args.next();
  const depth = "PW".includes(control) ? Number(args.integer()) : -1;
  const pretty = "Pp".includes(control);
  const shape = shapeOf(term, depth, { strings: pretty && !modifiers.includes("l"), unicode: modifiers.includes("t") });
  if (pretty) return prettyText(shape, precision ?? columnAfter(before), width ?? 80);
  return inField(
    flatText(shape),
    { ...directive, width: width ?? precision },
    Math.min(width ?? Infinity, precision ?? Infinity),
  );
}

function repeated(char: string, directive: Directive): string {
  return padded(char.repeat(directive.precision ?? directive.width ?? 1), directive);
}

function expand(directive: Directive, args: Arguments, before: string): string {
  const { control, precision, modifiers } = directive;
  if (/[wpWP]/.test(control)) return termText(directive, args, before);
  if (/[BbXx#+]/.test(control)) return inField(integerText(directive, args), directive);
  switch (control) {
    case "s":
      return stringField(args.string(modifiers.includes("t")), directive);
    case "f":
      return inField(fixed(args.float(), precision ?? 6), directive);
    case "e":
      return inField(scientific(args.float(), precision ?? 6), directive);
    case "g":
      return inField(general(args.float(), precision ?? 6), directive);
    case "c": {
      const code = Number(args.integer()) & (modifiers.includes("t") ? -1 : 255);
      if (!isCodepoint(code)) throw args.wrongType("character");
      return repeated(String.fromCodePoint(code), directive);
    }
    case "~":
      return repeated("~", directive);
    case "n":
      return repeated("\n", directive);
    case "i":
      args.next();
      return "";
    default:
      throw badarg(1, `format string invalid (${control === "" ? "truncated" : `invalid control ~${control}`})`);
  }
}

/**
 * Raises `:badarg`, blaming the format as the first argument and the list as the second. `showTerm` takes the place of
 * Erlang's syntax in `~p` and `~w`.
 */
export function formatText(format: Term, data: Term, showTerm?: (term: Term) => string): string {
  const [template, terms] = [charsOf(format, typeof format !== "string"), toArray(data)];
  if (template === undefined) throw badarg(1, "not a format string");
  if (terms === undefined) throw badarg(2, "not a list");
  const args = new Arguments(terms);
  const number = (given: string | undefined): number | undefined =>
    given === undefined ? undefined : Number(given === "*" ? args.integer() : given);
  let text = "";
  let at = 0;
  for (let tilde; (tilde = template.indexOf("~", at)) >= 0;) {
    text += template.slice(at, tilde);
    const [whole, minus, givenWidth, givenPrecision, givenPad = " ", modifiers = "", control = ""] = DIRECTIVE.exec(
      template.slice(tilde),
    )!;
    const [width, precision] = [number(givenWidth), number(givenPrecision)];
    const pad = givenPad === "*" ? String.fromCodePoint(Number(args.integer())) : givenPad;
    const left = (minus === "-") !== (width !== undefined && width < 0);
    const directive = { width: width && Math.abs(width), left, precision, pad, modifiers, control };
    text += showTerm && /[pw]/.test(control) ? showTerm(args.next()) : expand(directive, args, text);
    at = tilde + whole.length;
  }
  args.finish();
  return text + template.slice(at);
}
