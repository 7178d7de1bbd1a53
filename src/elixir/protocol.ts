/** Protocol dispatch. The implementation of `P` for type `T` is the module `P.T`, whether native or the learner's. */
import type { LibraryModule } from "../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import { apply } from "../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  Float,
  Fun,
  isBitstring,
  isInteger,
  isList,
  isTuple,
  list,
  NIL,
  Pid,
  Ref,
} from "../runtime/terms.ts";
import type { Result, Term } from "../runtime/terms.ts";
import { exception, structName } from "./struct.ts";

const IMPL = atom("__impl__");
const ANY = alias("Any");

/** The name by which `defimpl ..., for:` knows a term's type. */
export function typeOf(term: Term): Atom {
  if (isList(term)) return alias("List");
  if (isBitstring(term)) return alias("BitString");
  if (isInteger(term)) return alias("Integer");
  if (term instanceof Atom) return alias("Atom");
  if (term instanceof Float) return alias("Float");
  if (isTuple(term)) return alias("Tuple");
  if (term instanceof Fun) return alias("Function");
  if (term instanceof Pid) return alias("PID");
  if (term instanceof Ref) return alias("Reference");
  return structName(term) ?? alias("Map");
}

export function implName(protocol: Atom, type: Atom): Atom {
  return atom(`${protocol.name}.${type.name.replace(/^Elixir\./, "")}`);
}

export class Protocol {
  constructor(
    readonly name: Atom,
    private readonly fallbackToAny = false,
  ) {}

  /** The module that implements the protocol for this value. */
  implFor(p: Process, value: Term): Atom | undefined {
    return this.implOf(p, typeOf(value)) ?? (this.fallbackToAny ? this.implOf(p, ANY) : undefined);
  }

  /** The same, raising `Protocol.UndefinedError` if there is none. */
  requireImpl(p: Process, value: Term): Atom {
    const impl = this.implFor(p, value);
    if (impl === undefined) throw this.undefinedFor(value);
    return impl;
  }

  undefinedFor(value: Term, description = ""): ReturnType<typeof exception> {
    return exception("Protocol.UndefinedError", { protocol: this.name, value, description });
  }

  /** Calls a protocol function, chosen by the first argument. */
  dispatch(p: Process, name: string, args: readonly Term[]): Result {
    return apply(p, this.requireImpl(p, args[0]!), atom(name), args);
  }

  /** Gives a native module what `defprotocol` would, for functions of these arities. */
  define(m: ModuleBuilder, functions: Readonly<Record<string, number>>): void {
    const signatures = list(Object.entries(functions).map(([name, arity]) => [atom(name), arity]));
    for (const [name, arity] of Object.entries(functions))
      m.raw(name, arity, (p, ...args) => this.dispatch(p, name, args));
    m.def("impl_for", [t.any], (p, value) => this.implFor(p, value) ?? NIL);
    m.def("impl_for!", [t.any], (p, value) => this.requireImpl(p, value));
    m.pure("behaviour_info", [t.atom], (key) => (key.name === "callbacks" ? signatures : list([])));
    m.pure("__protocol__", [t.oneOf("module", "functions", "consolidated?", "impls")], (key) => {
      if (key === "module") return this.name;
      return key === "functions" ? signatures : atom(key === "impls" ? "not_consolidated" : "false");
    });
  }

  /** A native implementation, for a type such as "List" or "MapSet". */
  impl(type: string, define: (m: ModuleBuilder) => void): LibraryModule {
    return elixirModule(implName(this.name, alias(type)).name.slice("Elixir.".length), define, (m) => {
      m.pure("__impl__", [t.oneOf("for", "protocol")], (key) => (key === "for" ? alias(type) : this.name));
    });
  }

  private implOf(p: Process, type: Atom): Atom | undefined {
    const module = implName(this.name, type);
    return p.runtime.modules.isExported(module, IMPL, 1) ? module : undefined;
  }
}

export const ENUMERABLE = new Protocol(alias("Enumerable"));
export const COLLECTABLE = new Protocol(alias("Collectable"));
export const INSPECT = new Protocol(alias("Inspect"), true);
export const STRING_CHARS = new Protocol(alias("String.Chars"));
export const LIST_CHARS = new Protocol(alias("List.Chars"));
