/** `for`, as nested reductions: each generator folds the rest of the comprehension over its elements. */
import { asRaised, badarg } from "../../runtime/errors.ts";
import { blockingFun, nativeFun } from "../../runtime/native.ts";
import type { Process } from "../../runtime/process.ts";
import { call2, type Blocking } from "../../runtime/stack.ts";
import {
  alias,
  atom,
  atoms,
  Cons,
  EMPTY,
  FALSE,
  isBitstring,
  isTuple,
  list,
  NIL,
  TermMap,
  toArray,
  TRUE,
  type Term,
} from "../../runtime/terms.ts";
import { argsOf, local, variable, type Call } from "../ast.ts";
import {
  ANY,
  bind,
  clause,
  listOf,
  literal,
  read,
  remoteCall,
  tupleOf,
  type Clause,
  type Expr,
  type Pattern,
} from "../core.ts";
import { COLLECTABLE } from "../protocol.ts";
import { branch, caseOf, expandArrows, expandHead, readArrows, readBlocks, readHead, requireDo } from "./clauses.ts";
import { KERNEL, type Variable } from "./env.ts";
import { expand, expandNested } from "./expression.ts";
import { expandPatterns } from "./patterns.ts";
import { hiddenVariable, type Scope } from "./scope.ts";
import { splitOptions } from "./with.ts";

const a = atoms("cont", "done", "halt", "reduce", "reverse");

/** Expands the body, given the accumulator; the result is the next accumulator. */
type Innermost = (accumulator: Expr) => Blocking<Expr>;

export function* expandFor(s: Scope, { args }: Call): Blocking<Expr> {
  const { steps, options: written } = splitOptions(args);
  const options = readBlocks(s, written, "for", ["do", "into", "uniq", "reduce"]);
  const body = requireDo(s, options, "for");
  const { line } = s;
  const [into, uniq = FALSE, initial] = ["into", "uniq", "reduce"].map((key) => options.get(key));
  if (steps.length === 0 || generatorOf(steps[0]!) === undefined)
    throw s.error("for comprehensions must start with a generator");
  if (uniq !== TRUE && uniq !== FALSE) throw s.error("the :uniq option of for accepts only a boolean");
  const fold = (start: Expr, innermost: Innermost): Blocking<Expr> =>
    s.nested(() => expandSteps(s, steps, start, innermost));

  if (initial !== undefined) {
    if (into !== undefined || uniq === TRUE) throw s.error("cannot use :reduce alongside :into/:uniq in comprehension");
    return yield* fold(yield* expandNested(s, initial), function* (accumulator) {
      return caseOf(accumulator, yield* expandArrows(s, readArrows(s, body, "for", "do", 1)), line);
    });
  }
  if ((into === undefined || into === EMPTY) && uniq === FALSE) {
    const reversed = yield* fold(literal(EMPTY), function* (accumulator) {
      return listOf([yield* expand(s, body)], accumulator);
    });
    return remoteCall(atom("lists"), a.reverse, [reversed], line);
  }
  const target = yield* expandNested(s, into ?? EMPTY);
  const [start, put] = [hiddenVariable(), hiddenVariable()];
  const loop = yield* fold(read(start), function* (accumulator) {
    return { type: "invoke", fun: read(put), args: [accumulator, yield* expand(s, body)], line };
  });
  const run: Expr = { type: "fn", arity: 2, clauses: [clause([bind(start), bind(put)], loop)], line };
  return { type: "invoke", fun: literal(blockingFun(3, collect)), args: [target, literal(uniq), run], line };
}

interface Generator {
  readonly source: Term;
  /** One pattern, or the segments of a bitstring generator. */
  readonly left: readonly Term[];
  readonly isBits: boolean;
}

function generatorOf(step: Term): Generator | undefined {
  const segments = argsOf(step, "<<>>");
  const [left, source] = argsOf(segments?.at(-1) ?? step, "<-", 2) ?? [];
  return left === undefined
    ? undefined
    : { source: source!, left: [...(segments?.slice(0, -1) ?? []), left], isBits: segments !== undefined };
}

function* expandSteps(
  s: Scope,
  [step, ...rest]: readonly Term[],
  accumulator: Expr,
  innermost: Innermost,
): Blocking<Expr> {
  if (step === undefined) return yield* innermost(accumulator);
  const { line } = s;
  const generator = generatorOf(step);
  if (generator === undefined)
    return branch(yield* expand(s, step), yield* expandSteps(s, rest, accumulator, innermost), accumulator, line);

  const source = yield* expandNested(s, generator.source);
  const current = hiddenVariable();
  const inner = (): Blocking<Expr> => expandSteps(s, rest, read(current), innermost);
  if (generator.isBits) {
    const reducer: Expr = {
      type: "fn",
      arity: 2,
      clauses: yield* bitsClauses(s, generator.left, current, inner),
      line,
    };
    return { type: "invoke", fun: literal(blockingFun(3, reduceBits)), args: [source, accumulator, reducer], line };
  }
  const { patterns, guards } = yield* expandHead(s, readHead(generator.left));
  const skipped = hiddenVariable();
  const clauses = [
    clause([patterns[0]!, bind(current)], yield* inner(), guards),
    clause([ANY, bind(skipped)], read(skipped)),
  ];
  return remoteCall(alias("Enum"), a.reduce, [source, accumulator, { type: "fn", arity: 2, clauses, line }], line);
}

/** Clauses that give `{rest, accumulator}`: for a chunk that matches, and for one that only has the right size. */
function* bitsClauses(
  s: Scope,
  segments: readonly Term[],
  current: Variable,
  inner: () => Blocking<Expr>,
): Blocking<Clause[]> {
  const [pattern] = yield* expandPatterns(s, [
    local("<<>>", [...segments, local("::", [variable("_", KERNEL), variable("bits", KERNEL)])]),
  ]);
  if (pattern?.type !== "bits") throw s.error("invalid bitstring generator");
  const rest = hiddenVariable();
  const chunk = (value: (written: Pattern) => Pattern): Pattern[] => {
    const all = pattern.segments.map((each, i, { length }) => ({
      ...each,
      value: i === length - 1 ? bind(rest) : value(each.value),
    }));
    return [{ type: "bits", segments: all }, bind(current)];
  };
  return [
    clause(
      chunk((written) => written),
      tupleOf([read(rest), yield* inner()]),
    ),
    clause(
      chunk((written) => (written.type === "bind" ? written : ANY)),
      tupleOf([read(rest), read(current)]),
    ),
    clause([ANY, ANY], literal(NIL)),
  ];
}

function* reduceBits(p: Process, bits: Term, accumulator: Term, reducer: Term): Blocking {
  if (!isBitstring(bits)) throw badarg();
  for (;;) {
    const next: Term = call2(p, reducer, bits, accumulator) ?? (yield);
    if (!isTuple(next, 2)) return accumulator;
    [bits, accumulator] = next;
  }
}

/** Runs a comprehension with `:into` or `:uniq`. Each value reaches the collectable as it is made. */
function* collect(p: Process, target: Term, uniq: Term, run: Term): Blocking {
  const opened = target === EMPTY ? [EMPTY, PREPEND] : (COLLECTABLE.dispatch(p, "into", [target]) ?? (yield));
  if (!isTuple(opened, 2)) throw badarg();
  const [start, collector] = opened;
  let seen = TermMap.empty;
  let latest = start;
  const put = nativeFun(2, (q, accumulator, value) => {
    latest = accumulator;
    if (seen.has(value)) return accumulator;
    if (uniq === TRUE) seen = seen.set(value, TRUE);
    return call2(q, collector, accumulator, [a.cont, value]);
  });
  let filled: Term;
  try {
    filled = call2(p, run, start, put) ?? (yield);
  } catch (thrown) {
    void (call2(p, collector, latest, a.halt) ?? (yield));
    throw asRaised(thrown);
  }
  return call2(p, collector, filled, a.done) ?? (yield);
}

const PREPEND = nativeFun(2, (_p, items, command) =>
  isTuple(command, 2) ? new Cons(command[1], items) : list(toArray(items)!.reverse()),
);
