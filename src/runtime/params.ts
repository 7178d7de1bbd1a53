/** The argument checks of native functions. Import as `* as t`: `m.pure("at", [t.binary, t.int], ...)`. */
import {
  Atom,
  FALSE,
  Float,
  Fun,
  INFINITY,
  isBitstring,
  isInteger,
  isList,
  isNumber,
  isTuple,
  Pid,
  Ref,
  TermMap,
  toArray,
  toText,
  TRUE,
  EMPTY,
  type Binary,
  type List,
  type Term,
} from "./terms.ts";

export interface Param<T> {
  /** The typed value, or `undefined` to refuse the term. */
  readonly read: (term: Term) => T | undefined;
  /** How the BEAM words a refusal in an `ArgumentError`. */
  readonly problem: string;
  /** What a refusal raises, where that is not the module's usual error. */
  readonly refusal?: Refusal;
  /** Makes the argument optional: the function is exported with and without it. */
  readonly fallback?: Term;
}

export type Params = readonly Param<unknown>[];

/** The typed values that a function with these parameters is given. */
export type Values<P extends Params> = { -readonly [I in keyof P]: P[I] extends Param<infer T> ? T : never };

export type Refusal = "function_clause" | "badarg" | "badmap" | "badarith";

export function param<T>(problem: string, read: (term: Term) => T | undefined): Param<T> {
  return { read, problem };
}

export function guard<T extends Term>(problem: string, test: (term: Term) => term is T): Param<T> {
  return param(problem, (term) => (test(term) ? term : undefined));
}

/** `name \\ fallback`. As in Elixir, given arguments go to the leftmost optional ones. */
export function optional<T>(base: Param<T>, fallback: Term): Param<T> {
  return { ...base, fallback };
}

/** The same check with another error: `refusing("badarg", t.atom)` where Elixir hands straight on to a BIF. */
export function refusing<T>(refusal: Refusal, base: Param<T>): Param<T> {
  return { ...base, refusal };
}

export const any = param<Term>("", (term) => term);
export const atom = guard("not an atom", (term) => term instanceof Atom);
export const boolean = param("not a boolean", (term) => (term === TRUE ? true : term === FALSE ? false : undefined));
export const number = guard("not a number", isNumber);
export const integer = guard("not an integer", isInteger);
export const float = param("not a float", (term) => (term instanceof Float ? term.value : undefined));
/** An index or a count. A big integer comes as the nearest double, which is beyond any real size. */
export const int = param("not an integer", (term) => (isInteger(term) ? Number(term) : undefined));
export const nonNegative = param("out of range", (term) => (isInteger(term) && term >= 0 ? Number(term) : undefined));
export const positive = param("out of range", (term) => (isInteger(term) && term > 0 ? Number(term) : undefined));
/** Milliseconds, or `Infinity`. */
export const timeout = param("not a valid timeout", (term) => (term === INFINITY ? Infinity : nonNegative.read(term)));
/** Bytes. */
export const binary = guard("not a binary", (term): term is Binary => typeof term === "string");
/** A binary, decoded to JavaScript text. */
export const text = param("not a binary", (term) => (typeof term === "string" ? toText(term) : undefined));
export const bitstring = guard("not a bitstring", isBitstring);
export const tuple = guard("not a tuple", (term) => isTuple(term));
/** A list as it stands, proper or not. */
export const list = guard<List>("not a list", isList);
/** A proper list, copied to an array that the function may change. */
export const array = param("not a list", toArray);
/** A trailing keyword list, `[]` by default. */
export const options = optional(list, EMPTY);
export const map = refusing(
  "badmap",
  guard("not a map", (term) => term instanceof TermMap),
);
export const pid = guard("not a pid", (term) => term instanceof Pid);
export const ref = guard("not a reference", (term) => term instanceof Ref);

/** A fun, of the given arity if there is one. Where Elixir has no guard on a fun, use `any`: the call checks it. */
export function fun(arity?: number): Param<Fun> {
  return guard("not a fun", (term): term is Fun => term instanceof Fun && (arity ?? term.arity) === term.arity);
}

/** One of some atoms, as its name. */
export function oneOf<Name extends string>(...names: Name[]): Param<Name> {
  return param("invalid option", (term) =>
    term instanceof Atom ? names.find((name) => name === term.name) : undefined,
  );
}
