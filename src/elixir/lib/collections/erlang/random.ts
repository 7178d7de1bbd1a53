/** `:random`, which `:rand` replaced but older books use: the Wichmann-Hill generator, with a fixed first seed. */
import { functionClause } from "../../../../runtime/errors.ts";
import { erlangModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import {
  atom,
  Float,
  fromWhole,
  isInteger,
  isTuple,
  UNDEFINED,
  type Term,
  type Tuple,
} from "../../../../runtime/terms.ts";

const SEED = atom("random_seed");
const FIRST_SEED = [3172, 9814, 20125];
const PRIMES = [30269, 30307, 30323];
const MULTIPLIERS = [171, 172, 170];

const triple = t.param("not a seed", (term) =>
  isTuple(term, 3) && term.every(isInteger) ? term.map((each) => BigInt(each as number)) : undefined,
);

function next(state: Term): [fraction: number, state: Tuple] {
  const words = triple.read(state)?.map((word, i) => (Number(word) * MULTIPLIERS[i]!) % PRIMES[i]!);
  if (words === undefined) throw functionClause();
  return [words.reduce((sum, word, i) => sum + word / PRIMES[i]!, 0) % 1, words];
}

/** Returns the state that it replaces. */
function store(p: Process, state: Term): Term {
  const previous = p.dictionary.get(SEED) ?? UNDEFINED;
  p.dictionary = p.dictionary.set(SEED, state);
  return previous;
}

function draw(p: Process): number {
  const [fraction, state] = next(p.dictionary.get(SEED) ?? FIRST_SEED);
  store(p, state);
  return fraction;
}

function seed(p: Process, words: readonly bigint[]): Term {
  return store(
    p,
    words.map((word, i) => Number((word < 0n ? -word : word) % BigInt(PRIMES[i]! - 1)) + 1),
  );
}

const upTo = (limit: number, fraction: number): Term => fromWhole(Math.trunc(fraction * limit) + 1);

export const randomModule = erlangModule("random", (m) => {
  m.pure("seed0", [], () => FIRST_SEED);
  m.def("seed", [], (p) => {
    const previous = store(p, FIRST_SEED);
    return previous === UNDEFINED ? FIRST_SEED : previous;
  });
  m.def("seed", [triple], seed);
  m.def("seed", [t.integer, t.integer, t.integer], (p, ...words) => seed(p, words.map(BigInt)));
  m.def("uniform", [], (p) => new Float(draw(p)));
  m.def("uniform", [t.positive], (p, limit) => upTo(limit, draw(p)));
  m.pure("uniform_s", [t.any], (state) => [new Float(next(state)[0]), next(state)[1]]);
  m.pure("uniform_s", [t.positive, t.any], (limit, state) => [upTo(limit, next(state)[0]), next(state)[1]]);
});
