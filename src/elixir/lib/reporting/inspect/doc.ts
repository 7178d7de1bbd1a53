/** Documents: text with places where a line may break. They are terms, since learners' code builds them too. */
import { Atom, atoms, isTuple, keywordGet, truthy, type Binary, type Term } from "../../../../runtime/terms.ts";

export type Doc = Term;

export const tags = atoms(
  "doc_nil",
  "doc_line",
  "doc_cons",
  "doc_string",
  "doc_break",
  "doc_group",
  "doc_nest",
  "doc_color",
  "doc_force",
  "doc_fits",
  "doc_collapse",
  "doc_limit",
);
export const modes = atoms("strict", "flex", "self", "inherit", "always", "break", "cursor", "reset", "enabled");

const TAGS = new Set<Term>(Object.values(tags));

export const NOTHING: Doc = tags.doc_nil;

export function isDoc(term: Term): boolean {
  if (typeof term === "string" || term === tags.doc_nil || term === tags.doc_line) return true;
  return isTuple(term) && term.length > 1 && TAGS.has(term[0]!);
}

export function concat(...docs: Doc[]): Doc {
  return concatAll(docs);
}

export function concatAll(docs: readonly Doc[]): Doc {
  return docs.length === 0 ? NOTHING : docs.reduceRight((rest, doc) => [tags.doc_cons, doc, rest]);
}

/** Becomes a new line if its group does not fit. */
export const strictBreak = (text: Binary = " "): Doc => [tags.doc_break, text, modes.strict];
/** Becomes a new line only if what follows does not fit, so that lines fill up. */
export const flexBreak = (text: Binary = " "): Doc => [tags.doc_break, text, modes.flex];
export const group = (doc: Doc, mode: Atom = modes.self): Doc => [tags.doc_group, doc, mode];
export const nest = (doc: Doc, by: Term, when: Atom = modes.always): Doc => [tags.doc_nest, doc, by, when];

/** Paints a document in the colour that `colors`, a keyword list, has for `key`. */
export function color(doc: Doc, key: string, colors: Term): Doc {
  const chosen = keywordGet(colors, key);
  if (!truthy(chosen)) return doc;
  return concat([tags.doc_color, doc, chosen!], [tags.doc_color, NOTHING, keywordGet(colors, "reset") ?? modes.reset]);
}

/** Whether a document is only text, with nowhere to break. */
function isPlain(doc: Doc): boolean {
  const pending = [doc];
  for (let next; (next = pending.pop()) !== undefined;) {
    if (typeof next === "string" || next === NOTHING) continue;
    if (!isTuple(next)) return false;
    if (next[0] === tags.doc_cons) pending.push(next[2]!, next[1]!);
    else if (next[0] === tags.doc_color) pending.push(next[1]!);
    else if (next[0] !== tags.doc_string) return false;
  }
  return true;
}

export interface Brackets {
  readonly open: Doc;
  readonly close: Doc;
  readonly separator: Doc;
  /** One item to a line, as many as fit, or the latter if every item is plain text. */
  readonly breaks: "strict" | "flex" | "maybe";
}

/** Items between brackets. With `improper`, the last is the tail of a list. */
export function enclose({ open, close, separator, breaks }: Brackets, items: readonly Doc[], improper = false): Doc {
  const plain = breaks === "maybe" && items.every(isPlain);
  const fills = plain || breaks === "flex";
  const [gap, tailGap] = [fills ? flexBreak() : strictBreak(), plain ? flexBreak() : strictBreak()];
  let body = NOTHING;
  for (let i = items.length - 1; i >= 0; i--) {
    const item = items[i]!;
    if (item === NOTHING) continue;
    if (body === NOTHING) body = item;
    else
      body =
        improper && i === items.length - 2 ? concat(item, " |", tailGap, body) : concat(item, separator, gap, body);
  }
  if (fills) return group(concat(open, nest(body, 1), close));
  return group(concat(nest(concat(open, strictBreak(""), body), 2), strictBreak(""), close));
}
