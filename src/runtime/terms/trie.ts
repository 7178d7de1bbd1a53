/** The hash array mapped trie behind large maps. Every change copies one path and shares the rest. */
import { equals } from "./compare.ts";
import type { Term } from "./term.ts";

export class Leaf {
  constructor(
    readonly hash: number,
    readonly key: Term,
    readonly value: Term,
    /** Other keys with the very same hash. */
    readonly next: Leaf | undefined,
  ) {}
}

class Branch {
  constructor(
    readonly bitmap: number,
    readonly children: readonly Trie[],
  ) {}
}

export type Trie = Leaf | Branch;

export const EMPTY_TRIE: Trie = new Branch(0, []);

const bitFor = (hash: number, shift: number): number => 1 << ((hash >>> shift) & 31);

function slotOf(bitmap: number, bit: number): number {
  let below = bitmap & (bit - 1);
  below -= (below >>> 1) & 0x55555555;
  below = (below & 0x33333333) + ((below >>> 2) & 0x33333333);
  return Math.imul((below + (below >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lookup(node: Trie, hash: number, key: Term): Term | undefined {
  for (let shift = 0; node instanceof Branch; shift += 5) {
    const bit = bitFor(hash, shift);
    if ((node.bitmap & bit) === 0) return undefined;
    node = node.children[slotOf(node.bitmap, bit)]!;
  }
  if (node.hash !== hash) return undefined;
  for (let leaf: Leaf | undefined = node; leaf; leaf = leaf.next) if (equals(leaf.key, key)) return leaf.value;
  return undefined;
}

export function insert(node: Trie, hash: number, key: Term, value: Term, shift = 0): Trie {
  if (node instanceof Leaf) {
    if (node.hash === hash) return new Leaf(hash, key, value, without(node, key));
    return insert(new Branch(bitFor(node.hash, shift), [node]), hash, key, value, shift);
  }
  const bit = bitFor(hash, shift);
  const slot = slotOf(node.bitmap, bit);
  const children = node.children.slice();
  if ((node.bitmap & bit) === 0) children.splice(slot, 0, new Leaf(hash, key, value, undefined));
  else children[slot] = insert(children[slot]!, hash, key, value, shift + 5);
  return new Branch(node.bitmap | bit, children);
}

/** Removes a key that is known to be there. */
export function remove(node: Trie, hash: number, key: Term, shift = 0): Trie | undefined {
  if (node instanceof Leaf) return without(node, key);
  const bit = bitFor(hash, shift);
  const slot = slotOf(node.bitmap, bit);
  const child = remove(node.children[slot]!, hash, key, shift + 5);
  if (child !== undefined) return new Branch(node.bitmap, node.children.with(slot, child));
  return node.bitmap === bit ? undefined : new Branch(node.bitmap ^ bit, node.children.toSpliced(slot, 1));
}

function without(leaf: Leaf | undefined, key: Term): Leaf | undefined {
  let kept: Leaf | undefined;
  for (; leaf; leaf = leaf.next) if (!equals(leaf.key, key)) kept = new Leaf(leaf.hash, leaf.key, leaf.value, kept);
  return kept;
}

export function leaves(node: Trie, found: Leaf[] = []): Leaf[] {
  if (node instanceof Branch) for (const child of node.children) leaves(child, found);
  else for (let leaf: Leaf | undefined = node; leaf; leaf = leaf.next) found.push(leaf);
  return found;
}
