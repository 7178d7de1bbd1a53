/** Modules written in TypeScript. A function's name, arity and argument checks are declared in one place. */
import { asRaised, badarg, badarith, badmap, functionClause, type Raised } from "./errors.ts";
import type { Exports, LibraryModule } from "./modules.ts";
import type { Params, Refusal, Values } from "./params.ts";
import type { Process } from "./process.ts";
import { drive, type Blocking } from "./stack.ts";
import { alias, atom, Fun, type Atom, type Code, type FunOrigin, type Result, type Term, type Tuple } from "./terms.ts";

type Body = (p: Process, ...values: never[]) => Result;

const NAMES_ARGUMENTS = new Set<Term>([atom("function_clause"), atom("badarg"), atom("badarith")]);

export class ModuleBuilder {
  private readonly functions = new Map<Atom, Map<number, Code>>();

  constructor(
    readonly name: Atom,
    private readonly refusal: Refusal,
  ) {}

  /** A function of its arguments alone. */
  pure<const P extends Params>(name: string, params: P, body: (...values: Values<P>) => Term): void {
    const run = body as (...values: unknown[]) => Term;
    const spread: Body = (_p, ...values) => run(...values);
    const spelled: readonly Body[] = [
      () => run(),
      (_p, a) => run(a),
      (_p, a, b) => run(a, b),
      (_p, a, b, c) => run(a, b, c),
    ];
    this.declare(name, params, this.checked(atom(name), params, spelled[params.length] ?? spread));
  }

  /** A function that needs its process. It may end in a tail call: `return call1(p, fun, value)`. */
  def<const P extends Params>(name: string, params: P, body: (p: Process, ...values: Values<P>) => Result): void {
    this.declare(name, params, this.checked(atom(name), params, body as Body));
  }

  /** A function that waits, or goes on after calling a fun. */
  blocking<const P extends Params>(
    name: string,
    params: P,
    body: (p: Process, ...values: Values<P>) => Blocking,
  ): void {
    const onLeave = this.leaving(atom(name), params.length);
    this.def(name, params, (p, ...values) => drive(p, body(p, ...values), onLeave));
  }

  /** Exports `code` as it is, with no checks and no entry in stack traces. */
  raw(name: string, arity: number, code: Code): void {
    const byArity = this.functions.get(atom(name)) ?? new Map<number, Code>();
    if (byArity.has(arity)) throw new Error(`${this.name.name}.${name}/${arity} is declared twice`);
    this.functions.set(atom(name), byArity.set(arity, code));
  }

  build(): Exports {
    return this.functions;
  }

  /** Exports the full arity, and a shorter one for each optional argument. */
  private declare(name: string, params: Params, code: Code): void {
    this.raw(name, params.length, code);
    const optional = params.flatMap((param, index) => (param.fallback === undefined ? [] : [index]));
    optional.forEach((_, given) => {
      const missing = optional.slice(given);
      this.raw(name, params.length - missing.length, function (p, ...args) {
        for (const index of missing) args.splice(index, 0, params[index]!.fallback!);
        return code.call(this, p, ...args);
      });
    });
  }

  private checked(name: Atom, params: Params, body: Body): Code {
    const run = body as (p: Process, ...values: unknown[]) => Result;
    const leaving = this.leaving(name, params.length);
    const read = (index: number, term: Term): unknown => params[index]!.read(term) ?? this.refuse(params, index, term);
    const arity = params.length;
    // Three arguments cover nearly every call, and spelling them out spares an array.
    if (arity <= 3) {
      return (p, a, b, c) => {
        try {
          if (arity === 0) return run(p);
          if (arity === 1) return run(p, read(0, a!));
          return arity === 2 ? run(p, read(0, a!), read(1, b!)) : run(p, read(0, a!), read(1, b!), read(2, c!));
        } catch (thrown) {
          throw leaving(asRaised(thrown), [a!, b!, c!].slice(0, arity));
        }
      };
    }
    return (p, ...args) => {
      try {
        return run(p, ...args.map((term, index) => read(index, term)));
      } catch (thrown) {
        throw leaving(asRaised(thrown), args);
      }
    };
  }

  private refuse(params: Params, index: number, term: Term): never {
    const { refusal = this.refusal, problem } = params[index]!;
    if (refusal === "badarg") throw badarg(index + 1, problem);
    throw refusal === "badmap" ? badmap(term) : refusal === "badarith" ? badarith() : functionClause();
  }

  /** A trace names a native function only where the error began in it. */
  private leaving(name: Atom, arity: number): (raised: Raised, args?: readonly Term[]) => Raised {
    return (raised, args) => {
      if (raised.trace.length > 0) return raised;
      return raised.leave(this.name, name, args !== undefined && NAMES_ARGUMENTS.has(raised.reason) ? args : arity);
    };
  }
}

type Definitions = (m: ModuleBuilder) => void;

function libraryModule(name: Atom, refusal: Refusal, parts: readonly Definitions[]): LibraryModule {
  let exports: Exports | undefined;
  const build = (): Exports => {
    const m = new ModuleBuilder(name, refusal);
    for (const define of parts) define(m);
    return m.build();
  };
  return { name, exports: () => (exports ??= build()) };
}

/** A module such as `Enum`, where a refused argument matches no clause. A big one comes in parts, by topic. */
export function elixirModule(name: string, ...parts: Definitions[]): LibraryModule {
  return libraryModule(alias(name), "function_clause", parts);
}

/** A module such as `:lists`, written in Erlang on the BEAM, where a refused argument matches no clause. */
export function erlangModule(name: string, ...parts: Definitions[]): LibraryModule {
  return libraryModule(atom(name), "function_clause", parts);
}

/** A module such as `:ets`, built into the BEAM, where a refused argument is `:badarg`. */
export function builtinModule(name: string, ...parts: Definitions[]): LibraryModule {
  return libraryModule(atom(name), "badarg", parts);
}

const NATIVE: FunOrigin = { module: atom("erlang"), name: atom("-native-fun-"), external: false, index: 0 };

/** A fun whose body is native code. Those of one arity are equal if their `env` is, so pass what the body closes over. */
export function nativeFun(arity: number, code: (p: Process, ...args: Term[]) => Result, env: Tuple = []): Fun {
  return new Fun(arity, code, NATIVE, env);
}

export function blockingFun(arity: number, body: (p: Process, ...args: Term[]) => Blocking, env?: Tuple): Fun {
  return nativeFun(arity, (p, ...args) => drive(p, body(p, ...args)), env);
}
