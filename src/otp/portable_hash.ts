/**
 * `:erlang.phash2`. Programs shard by it, and it gives the same number on every BEAM, so it must here too.
 * It feeds the parts of a term, each with a constant for its type, through Bob Jenkins's 1996 mixing function.
 */
import type { ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import { Atom, Bits, Cons, EMPTY, Float, fromText, Fun, isInteger, isTuple, Pid, TermMap } from "../runtime/terms.ts";
import type { Binary, Integer, Ref, Term } from "../runtime/terms.ts";

const GOLDEN_RATIO = 0x9e3779b9;
const SHIFTS = [13, 8, 13, 12, 16, 5, 3, 10, 15];
/** Each type's constant is this multiple of the golden ratio. */
const TYPE = {
  small: 1,
  empty: 2,
  atom: 3,
  bytes: 4,
  pid: 5,
  ref: 7,
  tuple: 9,
  negative: 10,
  positive: 11,
  float: 12,
  binary: 13,
  name: 14,
  bits: 15,
  map: 16,
  pairs: 19,
};
const EMPTY_LIST_ALONE = 3468870702;

type Words = [number, number, number];

function mix([a, b, c]: Words): Words {
  for (let round = 0; round < SHIFTS.length; round += 3) {
    a = (a - b - c) ^ (c >>> SHIFTS[round]!);
    b = (b - c - a) ^ (a << SHIFTS[round + 1]!);
    c = (c - a - b) ^ (b >>> SHIFTS[round + 2]!);
  }
  return [a, b, c];
}

const constant = (type: number): number => Math.imul(type, GOLDEN_RATIO);

function hashBytes(bytes: Binary, seed: number): number {
  const word = (at: number): number => [0, 1, 2, 3].reduce((sum, i) => sum | (bytes.charCodeAt(at + i) << (8 * i)), 0);
  let [a, b, c] = [GOLDEN_RATIO, GOLDEN_RATIO, seed];
  let at = 0;
  for (; at + 12 <= bytes.length; at += 12) [a, b, c] = mix([a + word(at), b + word(at + 4), c + word(at + 8)]);
  return mix([a + word(at), b + word(at + 4), c + bytes.length + (word(at + 8) << 8)])[2];
}

/** The PJW hash of an atom's name, where a Latin-1 character counts as one byte. */
function hashName({ name }: Atom): number {
  let hash = 0;
  for (const byte of Array.from(name, (char) => (char <= "\xff" ? char : fromText(char))).join("")) {
    hash = (hash << 4) + byte.charCodeAt(0);
    const top = hash & 0xf0000000;
    hash ^= (top >>> 24) ^ top;
  }
  return hash;
}

const isByte = (term: Term): boolean => typeof term === "number" && term >= 0 && term <= 255;

class Hasher {
  private hash = 0;
  /** A stack, since a term may be too deep for recursion. */
  private readonly pending: (Term | (() => void))[] = [];

  of(term: Term): number {
    for (let next: Term | (() => void) | undefined = term; next !== undefined; next = this.pending.pop()) {
      if (typeof next === "function") next();
      else this.visit(next);
    }
    return this.hash >>> 0;
  }

  private add(type: number, first: number, second = 0): void {
    this.hash = mix([constant(type) + first, constant(type) + second, this.hash])[2];
  }

  private visit(term: Term): void {
    if (isInteger(term)) this.integer(term);
    else if (term instanceof Atom && this.hash === 0) this.hash = hashName(term);
    else if (term instanceof Atom) this.add(TYPE.atom, hashName(term));
    else if (term === EMPTY && this.hash === 0) this.hash = EMPTY_LIST_ALONE;
    else if (term === EMPTY) this.add(TYPE.empty, 2);
    else if (term instanceof Cons) this.list(term);
    else if (term instanceof TermMap) this.map(term);
    else if (term instanceof Float) this.float(term.value);
    else if (typeof term === "string") this.binary(term);
    else if (term instanceof Bits) this.bits(term);
    else if (term instanceof Fun) this.fun(term);
    else if (!isTuple(term)) this.add(term instanceof Pid ? TYPE.pid : TYPE.ref, (term as Pid | Ref).id);
    else {
      this.add(TYPE.tuple, term.length);
      for (const element of term.toReversed()) this.pending.push(element);
    }
  }

  private integer(value: Integer): void {
    if (typeof value === "number" && value >= -(2 ** 27) && value < 2 ** 27) {
      if (value < 0) this.add(TYPE.small, -value);
      return this.add(TYPE.small, value);
    }
    for (let rest = BigInt(value < 0 ? -value : value); rest > 0n; rest >>= 64n) {
      const half = (shift: bigint): number => Number(BigInt.asUintN(32, rest >> shift));
      this.add(value < 0 ? TYPE.negative : TYPE.positive, half(0n), half(32n));
    }
  }

  private float(value: number): void {
    const view = new DataView(new ArrayBuffer(8));
    view.setFloat64(0, value + 0);
    this.add(TYPE.float, view.getUint32(0), view.getUint32(4));
  }

  /** A run of bytes goes in four at a time. */
  private list(rest: Term): void {
    while (rest instanceof Cons && isByte(rest.head)) {
      let word = 0;
      for (let i = 0; i < 4 && rest instanceof Cons && isByte(rest.head); i++, rest = rest.tail) {
        word = (word << 8) + (rest.head as number);
      }
      this.add(TYPE.bytes, word);
    }
    if (rest instanceof Cons) this.pending.push(rest.tail, rest.head);
    else this.pending.push(rest);
  }

  /** Pairs are hashed apart and combined by exclusive or, so that their order does not matter. */
  private map(map: TermMap): void {
    this.add(TYPE.map, map.size);
    if (map.size === 0) return;
    const outer = this.hash;
    let pairs = (this.hash = 0);
    this.pending.push(() => {
      this.hash = outer;
      this.add(TYPE.pairs, pairs);
    });
    const endPair = (): void => {
      pairs ^= this.hash;
      this.hash = 0;
    };
    for (const [key, value] of map.entries()) this.pending.push(endPair, value, key);
  }

  private binary(bytes: Binary): void {
    const seed = (constant(TYPE.binary) + this.hash) | 0;
    this.hash = bytes === "" ? seed : hashBytes(bytes, seed);
  }

  private bits({ bytes, bitSize }: Bits): void {
    this.hash = hashBytes(bytes.slice(0, -1), constant(TYPE.binary) + this.hash);
    this.add(TYPE.bits, bitSize % 8, bytes.charCodeAt(bytes.length - 1) >> (8 - (bitSize % 8)));
  }

  private fun({ arity, origin, env }: Fun): void {
    this.add(TYPE.small, arity, hashName(origin.module));
    this.add(TYPE.name, hashName(origin.name));
    if (!origin.external) this.pending.push(origin.index, env);
  }
}

const range = t.param("out of range", (term) =>
  typeof term === "number" && term >= 1 && term <= 2 ** 32 ? term : undefined,
);

export function hashFunctions(m: ModuleBuilder): void {
  m.pure("phash2", [t.any, t.optional(range, 2 ** 27)], (term, size) => new Hasher().of(term) % size);
}
