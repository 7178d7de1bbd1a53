/** A parsed PCRE pattern. Options such as "caseless" are already worked into its tests. */
import type { Binary } from "../../../../runtime/terms.ts";

/** Asked of a byte, or of a codepoint under the `unicode` option. */
export type CharTest = (code: number) => boolean;

/** Asked of a place between two characters. `origin` is where the search began. */
export type PlaceTest = (text: Binary, index: number, origin: number) => boolean;

export const atTextStart: PlaceTest = (_, index) => index === 0;

/** A group by number or by name. Names are looked up once the whole pattern is known. */
export interface GroupRef {
  readonly group: number | string;
  readonly position: number;
}

export type Node =
  | { readonly kind: "char"; readonly test: CharTest }
  | { readonly kind: "place"; readonly test: PlaceTest }
  | { readonly kind: "sequence"; readonly items: readonly Node[] }
  | { readonly kind: "choice"; readonly branches: readonly Node[] }
  | { readonly kind: "repeat"; readonly body: Node; readonly min: number; readonly max: number; readonly lazy: boolean }
  | { readonly kind: "capture"; readonly group: number; readonly body: Node }
  | { readonly kind: "atomic"; readonly body: Node }
  | { readonly kind: "look"; readonly negated: boolean; readonly body: Node }
  | { readonly kind: "step_back"; readonly count: number }
  | { readonly kind: "backreference"; readonly to: GroupRef; readonly caseless: boolean }
  | { readonly kind: "recursion"; readonly to: GroupRef }
  | { readonly kind: "is_set"; readonly to: GroupRef }
  | { readonly kind: "condition"; readonly test: Node; readonly yes: Node; readonly no: Node }
  | { readonly kind: "grapheme" }
  | { readonly kind: "reset_start" };

export interface Syntax {
  /** The body of each group by its number. Group 0 is the whole pattern. */
  readonly groups: readonly Node[];
  readonly names: ReadonlyMap<string, readonly number[]>;
  readonly unicode: boolean;
}

/** A pattern that PCRE refuses, with its wording and byte position. */
export class PatternError {
  constructor(
    readonly reason: string,
    readonly position: number,
  ) {}
}

/** How many characters a node matches, if that is always the same. */
export function fixedLength(node: Node): number | undefined {
  switch (node.kind) {
    case "char":
      return 1;
    case "place":
    case "look":
    case "reset_start":
      return 0;
    case "capture":
    case "atomic":
      return fixedLength(node.body);
    case "sequence": {
      const total = node.items.reduce((sum, item) => sum + (fixedLength(item) ?? NaN), 0);
      return Number.isNaN(total) ? undefined : total;
    }
    case "choice": {
      const lengths = new Set(node.branches.map(fixedLength));
      return lengths.size === 1 ? [...lengths][0] : undefined;
    }
    case "repeat": {
      const each = fixedLength(node.body);
      return each === undefined || node.min !== node.max ? undefined : each * node.min;
    }
    default:
      return undefined;
  }
}
