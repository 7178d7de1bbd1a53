/** Typespecs, which a module keeps quoted in its attributes. */
import type { Process } from "../../runtime/process.ts";
import { atom, type Atom, type Term } from "../../runtime/terms.ts";
import { argsOf } from "../ast.ts";
import type { Env } from "../expand/env.ts";
import { readFunctionHead } from "./define.ts";
import type { Draft } from "./draft.ts";

export const TYPE_KINDS = ["type", "typep", "opaque"] as const;

export type TypespecKind = (typeof TYPE_KINDS)[number] | "spec" | "callback" | "macrocallback";

/** The name and arity that a typespec declares. */
export function specSignature(env: Env, kind: Atom, spec: Term): readonly [Atom, number] {
  const unguarded = argsOf(spec, "when", 2)?.[0] ?? spec;
  const { name, params } = readFunctionHead(env, `@${kind.name}`, argsOf(unguarded, "::", 2)?.[0] ?? unguarded);
  return [name, params.length];
}

/** What a module declares and where, which is all of it that outlives its definition. */
export interface Declarations extends Pick<Draft, "attributes" | "env"> {
  /** Those of its struct. */
  readonly fields?: readonly Term[] | undefined;
}

export interface Typespec {
  readonly quoted: Term;
  readonly line: number;
}

/** Oldest first. */
export function typespecsOf({ attributes }: Declarations, kind: TypespecKind): Typespec[] {
  const entries = attributes.all(kind) as unknown as [kind: Atom, quoted: Term, place: [Atom, number]][];
  return entries.map(([, quoted, [, line]]) => ({ quoted, line }));
}

export function declaredSignatures(module: Declarations, kind: TypespecKind): (readonly [Atom, number])[] {
  return typespecsOf(module, kind).map(({ quoted }) => specSignature(module.env, atom(kind), quoted));
}

export function declaredTypes(module: Declarations): (readonly [Atom, number])[] {
  return TYPE_KINDS.flatMap((kind) => declaredSignatures(module, kind));
}

const createDeclarations = (): Map<Atom, Declarations> => new Map();

/** Of each module that the program has defined. */
export function declarations(p: Process): Map<Atom, Declarations> {
  return p.runtime.state(createDeclarations);
}
