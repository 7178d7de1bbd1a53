/** Structs and exceptions, as native code makes and reads them. */
import { error, type Raised } from "../runtime/errors.ts";
import type { ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import { alias, Atom, atom, fromText, isTuple, list, NIL, TermMap, TRUE, type Term } from "../runtime/terms.ts";

export const STRUCT = atom("__struct__");
export const EXCEPTION = atom("__exception__");

/** The module of a struct; `undefined` for any other term. */
export function structName(term: Term | undefined): Atom | undefined {
  const name = term instanceof TermMap ? term.get(STRUCT) : undefined;
  return name instanceof Atom ? name : undefined;
}

export function isException(term: Term | undefined): term is TermMap & { readonly checkedException: true } {
  return term instanceof TermMap && structName(term) !== undefined && term.get(EXCEPTION) === TRUE;
}

type Fields<Field extends string> = Readonly<Partial<Record<Field, Term>>>;

/** A library struct: `const RANGE = new StructType("Range", { first: NIL, last: NIL, step: NIL })`. */
export class StructType<Field extends string> {
  readonly name: Atom;
  /** Accepts this struct as an argument. */
  readonly param = t.guard("not a struct", (term): term is TermMap => this.is(term));
  private readonly blank: TermMap;

  constructor(
    name: string,
    readonly defaults: Readonly<Record<Field, Term>>,
  ) {
    this.name = alias(name);
    this.blank = TermMap.of(defaults).set(STRUCT, this.name);
  }

  is(term: Term | undefined): term is TermMap & { readonly checkedStruct: Field } {
    return structName(term) === this.name;
  }

  make(fields: Fields<Field>): TermMap {
    return this.update(this.blank, fields);
  }

  update(struct: TermMap, fields: Fields<Field>): TermMap {
    for (const key in fields) struct = struct.set(atom(key), fields[key] ?? NIL);
    return struct;
  }

  get(struct: TermMap, field: Field): Term {
    return struct.field(field) ?? NIL;
  }

  /** Gives the module what `defstruct` would, so that `%Name{}` compiles. */
  readonly define = (m: ModuleBuilder): void => {
    m.pure("__struct__", [], () => this.blank);
    m.pure("__struct__", [t.array], (pairs) => fillStruct(this.blank, pairs));
    m.pure("__fields__", [], () => list(Object.keys(this.defaults).map(atom)));
  };
}

/** Sets fields from `{key, value}` pairs, raising `KeyError` on a key that the struct lacks. */
export function fillStruct(struct: TermMap, pairs: readonly Term[]): TermMap {
  for (const pair of pairs) {
    if (!isTuple(pair, 2)) throw error(atom("function_clause"));
    if (!struct.has(pair[0])) throw exception("KeyError", { key: pair[0], term: NIL, message: NIL });
    struct = struct.set(pair[0], pair[1]);
  }
  return struct;
}

/** For `throw exception("KeyError", { key, term, message: NIL })`. Give every field of the struct. */
export function exception(name: string, fields: Readonly<Record<string, Term>>): Raised {
  return error(TermMap.of(fields).set(STRUCT, alias(name)).set(EXCEPTION, TRUE));
}

/** For `throw argumentError("...")`. The message is JavaScript text. */
export function argumentError(message: string): Raised {
  return exception("ArgumentError", { message: fromText(message) });
}

export function runtimeError(message: string): Raised {
  return exception("RuntimeError", { message: fromText(message) });
}
