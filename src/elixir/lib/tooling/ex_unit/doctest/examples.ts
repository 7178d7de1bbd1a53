/** Finds the `iex>` examples in a piece of documentation. */

export interface Step {
  readonly source: string;
  /** Empty if the example shows no result. */
  readonly expected: string;
  /** Counted from 0, in the documentation. */
  readonly line: number;
  /** As it was written, for a failure's report. */
  readonly text: string;
}

/** Steps with no empty line between them, which share their variables. */
export type Example = readonly Step[];

const PROMPT = /^(\s*)iex(?:\([^)]*\))?>(.*)$/;
const CONTINUATION = /^\s*\.\.\.(?:\([^)]*\))?>(.*)$/;
const BOUNDARY = /^\s*(?:```|~~~|$)/;

export function findExamples(documentation: string): Example[] {
  const lines = documentation.split(/\r?\n/);
  const examples: Step[][] = [];
  let fresh = true;
  for (let at = 0; at < lines.length;) {
    const margin = PROMPT.exec(lines[at]!)?.[1];
    if (margin === undefined) {
      fresh = true;
      at++;
      continue;
    }
    const line = at;
    const source: string[] = [];
    const expected: string[] = [];
    // Prompts with no result between them are one piece of source, since an expression may span them.
    for (
      let code;
      (code = PROMPT.exec(lines[at] ?? "")?.[2] ?? CONTINUATION.exec(lines[at] ?? "")?.[1]) !== undefined;
      at++
    ) {
      source.push(code);
    }
    const unindented = (text: string): string => text.replace(new RegExp(`^\\s{0,${margin.length}}`), "");
    for (; !BOUNDARY.test(lines[at] ?? "") && !PROMPT.test(lines[at]!); at++) expected.push(unindented(lines[at]!));
    if (fresh) examples.push([]);
    fresh = false;
    const text = lines.slice(line, at).map(unindented).join("\n");
    examples.at(-1)!.push({ source: source.join("\n"), expected: expected.join("\n"), line, text });
  }
  return examples;
}
