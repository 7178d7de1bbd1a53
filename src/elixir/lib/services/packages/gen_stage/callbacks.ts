import type { Process } from "../../../../../runtime/process.ts";
import type { Supervision } from "../../../../../runtime/role.ts";
import { apply, drive, type Blocking } from "../../../../../runtime/stack.ts";
import type { Atom, Result, Term, Tuple } from "../../../../../runtime/terms.ts";

/** Where a stage's callbacks are: a program's module, or native code. */
export interface StageModule {
  readonly module: Atom;
  /** "GenStage", if it is not given. */
  readonly behaviour?: string;
  readonly supervision?: Supervision | undefined;
  has(name: Atom, arity: number): boolean;
  invoke(name: Atom, args: Tuple): Result;
}

export function programModule(p: Process, module: Atom): StageModule {
  return {
    module,
    has: (name, arity) => p.runtime.modules.isExported(module, name, arity),
    invoke: (name, args) => apply(p, module, name, args),
  };
}

export function nativeModule(
  p: Process,
  module: Atom,
  callbacks: Readonly<Record<string, (...args: Term[]) => Blocking | Term>>,
): StageModule {
  return {
    module,
    has: ({ name }) => name in callbacks,
    invoke(name, args) {
      if (!(name.name in callbacks)) return apply(p, module, name, args);
      const outcome = callbacks[name.name]!(...args);
      return typeof outcome === "object" && "throw" in outcome ? drive(p, outcome) : outcome;
    },
  };
}
