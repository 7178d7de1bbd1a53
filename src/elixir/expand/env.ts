/** The lexical environment at one place in the source. Immutable: a scope ends by going back to an earlier one. */
import { alias, Atom, NIL, TermMap, type Term } from "../../runtime/terms.ts";

/** One binding of a name. Binding the name again makes another. */
export interface Variable {
  readonly name: Atom;
  /** `nil` in the learner's own code; otherwise the module or the expansion that it is private to. */
  readonly context: Term;
  readonly line: number;
  readonly column: number | undefined;
  used: boolean;
}

/** What is imported from one module, as `"name/arity"`. */
export interface Import {
  readonly module: Atom;
  readonly only: ReadonlySet<string> | undefined;
  readonly except: ReadonlySet<string>;
  /** For a host's own helpers, which must not clash with a module's functions: no module inherits it. */
  readonly topLevelOnly?: true;
}

export interface Env {
  readonly file: string;
  readonly line: number;
  readonly column: number | undefined;
  readonly module: Atom | undefined;
  readonly function: readonly [name: Atom, arity: number] | undefined;
  readonly context: "match" | "guard" | undefined;
  /** From the short name to the module; also from `{short name, counter}`, for an alias made inside a `quote`. */
  readonly aliases: TermMap;
  readonly requires: readonly Atom[];
  readonly imports: readonly Import[];
  /** By `variableKey`. */
  readonly variables: ReadonlyMap<string, Variable>;
}

export const KERNEL = alias("Kernel");

/** The context of the variables in native macros' templates. */
export const TEMPLATE = alias("Kernel.Template");

/** Variables of one name are one variable only within one context. */
export function variableKey(name: Atom, context: Term): string {
  return context === NIL ? name.name : `${name.name} ${context instanceof Atom ? context.name : String(context)}`;
}

export function rootEnv(file: string): Env {
  return {
    file,
    line: 1,
    column: undefined,
    module: undefined,
    function: undefined,
    context: undefined,
    aliases: TermMap.empty,
    requires: [alias("Application"), KERNEL],
    imports: [{ module: KERNEL, only: undefined, except: new Set() }],
    variables: new Map(),
  };
}
