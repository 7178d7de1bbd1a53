/**
 * How a process is suspended. Code runs directly on JavaScript's stack; a function that cannot go on saves itself
 * as a frame and returns `undefined`, and so does each of its callers. The scheduler later resumes the frames one
 * by one, innermost first, handing each the value of the one before.
 */
import { asRaised, badarg, error, type Raised } from "./errors.ts";
import type { Process } from "./process.ts";
import { Atom, atom, Fun, list, type Code, type Result, type Term } from "./terms.ts";

export interface Frame {
  /** The frame that gets this one's value. */
  caller: Frame | undefined;
  resume(p: Process, value: Term): Result;
  /** The awaited call raised instead. Returns what was raised if this frame has no handler for it. */
  fail(p: Process, raised: Raised): Result | Raised;
}

/** A call that was put off before it began. */
export class DeferredCall implements Frame {
  caller: Frame | undefined = undefined;

  constructor(
    private readonly code: Code,
    private readonly fun: Fun,
    private readonly args: readonly Term[],
  ) {}

  resume(p: Process): Result {
    return this.code.call(this.fun, p, ...this.args);
  }

  fail(_p: Process, raised: Raised): Raised {
    return raised;
  }
}

/**
 * Native code that can wait. It calls other code directly and yields only if that suspended:
 * `const value = call1(p, fun, item) ?? (yield);`. What the callee raises is thrown from the same expression.
 */
export type Blocking<T = Term> = Generator<void, T, Term>;

/** Told of an error leaving native code, so that the trace can name the function. */
type OnLeave = (raised: Raised) => Raised;

class GeneratorFrame implements Frame {
  caller: Frame | undefined = undefined;

  constructor(
    private readonly generator: Blocking,
    private readonly onLeave: OnLeave | undefined,
  ) {}

  resume(p: Process, value: Term): Result {
    return this.step(p, value, undefined);
  }

  fail(p: Process, raised: Raised): Result {
    return this.step(p, 0, raised);
  }

  private step(p: Process, value: Term, raised: Raised | undefined): Result {
    try {
      const next = raised === undefined ? this.generator.next(value) : this.generator.throw(raised);
      return next.done ? next.value : p.save(this);
    } catch (thrown) {
      throw this.onLeave ? this.onLeave(asRaised(thrown)) : thrown;
    }
  }
}

/** Runs blocking code as a call: gives its value, or saves it as one frame. */
export function drive(p: Process, generator: Blocking, onLeave?: OnLeave): Result {
  // A generator and its wrappers take as much of JavaScript's stack as several compiled functions.
  p.fuel -= 4;
  const first = generator.next();
  return first.done ? first.value : p.save(new GeneratorFrame(generator, onLeave));
}

/** Raises what the BEAM does when `fun` cannot be called with `args`. */
export function badCall(fun: Term, args: readonly Term[]): Raised {
  return error(fun instanceof Fun ? [atom("badarity"), [fun, list(args)]] : [atom("badfun"), fun]);
}

export function call(p: Process, fun: Term, args: readonly Term[]): Result {
  if (!(fun instanceof Fun) || fun.arity !== args.length) throw badCall(fun, args);
  return --p.fuel < 0 ? p.defer(fun.code, fun, args) : fun.code(p, ...args);
}

// The common arities, without an array. Each costs fuel, so that a native loop over a native fun is pre-empted too.

export function call0(p: Process, fun: Term): Result {
  return fun instanceof Fun && fun.arity === 0 && --p.fuel >= 0 ? fun.code(p) : call(p, fun, []);
}

export function call1(p: Process, fun: Term, a: Term): Result {
  return fun instanceof Fun && fun.arity === 1 && --p.fuel >= 0 ? fun.code(p, a) : call(p, fun, [a]);
}

export function call2(p: Process, fun: Term, a: Term, b: Term): Result {
  return fun instanceof Fun && fun.arity === 2 && --p.fuel >= 0 ? fun.code(p, a, b) : call(p, fun, [a, b]);
}

/** Calls `module:name(args)` in whichever version of the module is loaded now. */
export function apply(p: Process, module: Term, name: Term, args: readonly Term[]): Result {
  if (!(module instanceof Atom) || !(name instanceof Atom)) {
    throw badarg(module instanceof Atom ? 2 : 1, "not an atom").leave(atom("erlang"), atom("apply"), [
      module,
      name,
      list(args),
    ]);
  }
  return call(p, p.runtime.modules.capture(module, name, args.length), args);
}
