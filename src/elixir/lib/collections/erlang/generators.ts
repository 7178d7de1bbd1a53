/** The BEAM's generators with two words of 58 bits, which give its numbers for the same seed. */
import type { Binary } from "../../../../runtime/terms.ts";

const LIMIT = 1n << 58n;
const MASK = LIMIT - 1n;

const shiftLeft = (word: bigint, bits: bigint): bigint => (word << bits) & MASK;
const rotateLeft = (word: bigint, bits: bigint): bigint => shiftLeft(word, bits) | (word >> (58n - bits));

export interface Algorithm {
  readonly name: string;
  /** Advances the generator and gives 58 bits. */
  next(generator: Generator58): bigint;
  fromTriple(first: bigint, second: bigint, third: bigint): Generator58;
}

/** SplitMix64, which spreads a seed over a word that is not zero. Gives the word and its own next state. */
function splitMix(state: bigint): [word: bigint, state: bigint] {
  for (;;) {
    let mixed = (state = BigInt.asUintN(64, state + 0x9e3779b97f4a7c15n));
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 30n)) * 0xbf58476d1ce4e5b9n);
    mixed = BigInt.asUintN(64, (mixed ^ (mixed >> 27n)) * 0x94d049bb133111ebn);
    const word = (mixed ^ (mixed >> 31n)) & MASK;
    if (word !== 0n) return [word, state];
  }
}

export class Generator58 {
  constructor(
    readonly algorithm: Algorithm,
    public first: bigint,
    public second: bigint,
  ) {}

  static fromInteger(algorithm: Algorithm, seed: bigint): Generator58 {
    const [first, state] = splitMix(seed);
    return new Generator58(algorithm, first, splitMix(state)[0]);
  }

  /** From 0 up to, but not including, 1. */
  fraction(): number {
    const bits = this.algorithm.next(this);
    return this.algorithm === EXSPLUS ? Number(bits) / 2 ** 58 : Number(bits >> 5n) / 2 ** 53;
  }

  positiveFraction(): number {
    return this.fraction() || this.positiveFraction();
  }

  /** Draws again whenever the remainder would be biased. */
  below(size: bigint): bigint {
    for (;;) {
      let [bits, limit] = [this.algorithm.next(this), LIMIT];
      while (limit < size) [bits, limit] = [(bits << 58n) | this.algorithm.next(this), limit << 58n];
      const value = bits % size;
      if (bits - value <= limit - size || this.algorithm === EXSPLUS) return value;
    }
  }

  /** By the Box-Muller transform. */
  normal(): number {
    return Math.sqrt(-2 * Math.log(this.positiveFraction())) * Math.cos(2 * Math.PI * this.fraction());
  }

  /** Seven bytes from each draw: the high ones, but the low ones of the last.  */
  bytes(count: number): Binary {
    let bytes = "";
    do {
      const bits = this.algorithm.next(this) >> (count - bytes.length > 7 ? 2n : 0n);
      for (let shift = 48n; shift >= 0n; shift -= 8n) bytes += String.fromCharCode(Number((bits >> shift) & 255n));
    } while (bytes.length < count);
    return bytes.slice(0, count);
  }
}

/** One step of Xorshift116. */
function xorshift(generator: Generator58): void {
  const { first, second } = generator;
  const mixed = first ^ shiftLeft(first, 24n);
  generator.first = second;
  generator.second = mixed ^ second ^ (mixed >> 11n) ^ (second >> 41n);
}

/** How the older algorithms take a seed of three integers. */
function stirred(algorithm: Algorithm, first: bigint, second: bigint, third: bigint): Generator58 {
  const word = (seed: bigint, prime: bigint): bigint => (seed * prime + 1n) & MASK;
  const generator = new Generator58(algorithm, word(first, 4294967197n), word(second, 4294967231n));
  algorithm.next(generator);
  generator.first = word(third, 4294967279n);
  algorithm.next(generator);
  return generator;
}

const EXSSS: Algorithm = {
  name: "exsss",
  next(generator) {
    xorshift(generator);
    return (rotateLeft((generator.first * 5n) & MASK, 7n) * 9n) & MASK;
  },
  fromTriple(first, second, third) {
    const [low, state] = splitMix(second ^ splitMix(first)[1]);
    return new Generator58(this, low, splitMix(third ^ state)[0]);
  },
};

const EXSP: Algorithm = {
  name: "exsp",
  next(generator) {
    xorshift(generator);
    return (generator.first + generator.second) & MASK;
  },
  fromTriple(first, second, third) {
    return stirred(this, first, second, third);
  },
};

/** The deprecated form of `exsp`, which makes no effort against bias. */
const EXSPLUS: Algorithm = { ...EXSP, name: "exsplus" };

const EXROP: Algorithm = {
  ...EXSP,
  name: "exrop",
  next(generator) {
    const { first, second } = generator;
    const mixed = first ^ second;
    generator.first = rotateLeft(first, 24n) ^ mixed ^ shiftLeft(mixed, 2n);
    generator.second = rotateLeft(mixed, 35n);
    return (first + second) & MASK;
  },
};

export const ALGORITHMS: readonly Algorithm[] = [EXSSS, EXSP, EXSPLUS, EXROP];
