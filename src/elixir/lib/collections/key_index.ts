import { Atom, equals, type Term } from "../../../runtime/terms.ts";
import { hash } from "../../../runtime/terms/hash.ts";

/** Numbers distinct terms in the order in which they come. It changes in place, which makes it cheaper than a map. */
export class KeyIndex {
  readonly keys: Term[] = [];
  /** Terms that JavaScript tells apart as the BEAM does. */
  private readonly simple = new Map<Term, number>();
  private readonly byHash = new Map<number, number[]>();

  numberOf(key: Term): number {
    if (typeof key !== "object" || key instanceof Atom) {
      let number = this.simple.get(key);
      if (number === undefined) this.simple.set(key, (number = this.keys.push(key) - 1));
      return number;
    }
    // Thirty bits are a small integer to every engine.
    const code = hash(key) & 0x3fffffff;
    let candidates = this.byHash.get(code);
    if (candidates === undefined) this.byHash.set(code, (candidates = []));
    for (const number of candidates) if (equals(this.keys[number]!, key)) return number;
    candidates.push(this.keys.length);
    return this.keys.push(key) - 1;
  }

  /** Whether the key is new. */
  add(key: Term): boolean {
    const known = this.keys.length;
    return this.numberOf(key) === known;
  }
}
