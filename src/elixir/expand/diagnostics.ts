/** Compile errors and warnings. */
import type { Raised } from "../../runtime/errors.ts";
import type { Process } from "../../runtime/process.ts";
import { fromText, toText, type Atom, type Term } from "../../runtime/terms.ts";
import { show } from "../lib/reporting/inspect.ts";
import { exception } from "../struct.ts";
import { astToString } from "../syntax/print.ts";

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number | undefined;
}

export function compileError({ file, line, column }: Place, description: string): Raised {
  const fields = { file: fromText(file), line, description: fromText(description) };
  const raised = exception("CompileError", column === undefined ? fields : { ...fields, column });
  // The error says where it is; the compiler's own calls would only be noise.
  raised.sealed = true;
  return raised;
}

export function warn(p: Process, { file, line, column }: Place, message: string): void {
  p.runtime.events.emit({ type: "warning", process: p, diagnostic: { file, line, column, message } }, p.cause);
}

/** A quoted form as it stands in a message. */
export const showCode = (ast: Term): string => toText(astToString(ast));
export const showFunction = (module: Atom, name: Atom, arity: number): string =>
  `${show(module)}.${name.name}/${arity}`;

/** ". Did you mean x?" for the candidate that is a slip of the hand away from `name`, or nothing. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const ranked = [...candidates].map((each) => ({ each, distance: editDistance(name, each) }));
  const [best] = ranked.sort((a, b) => a.distance - b.distance);
  return best !== undefined && best.distance <= Math.min(3, name.length / 3) ? `. Did you mean ${best.each}?` : "";
}

/** Insertions, deletions, replacements and swaps of neighbours each count one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [row, above] = [[i], rows[i - 1]!];
    for (let j = 1; j <= b.length; j++) {
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? rows[i - 2]![j - 2]! + 1 : Infinity;
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, above[j - 1]! + Number(a[i - 1] !== b[j - 1]), swapped));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}
