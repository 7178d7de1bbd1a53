/** The pieces of layout that several constructs share. */
import { atom } from "../../../runtime/terms.ts";
import { concat, concatAll, group, modes, nest, strictBreak, tags, type Doc } from "../../lib/reporting/inspect/doc.ts";

/** Where an expression stands, which decides whether a call in it may go without parentheses. */
export type Place = "statement" | "operand" | "only_argument" | "argument" | "only_bare_argument" | "bare_argument";

export const LINE: Doc = tags.doc_line;

/** Breaks the group around it. */
export const forced = (doc: Doc): Doc => [tags.doc_force, doc];

/** Indents only if the group around it breaks. */
export const indent = (doc: Doc, by = 2): Doc => nest(doc, by, modes.break);

/** Lines up further lines with the start of this one. */
export const aligned = (doc: Doc, when = modes.always): Doc => nest(doc, modes.cursor, when);

/** Lets a last argument start on the current line and break inside, as in `f(a, [` ... `])`. */
export const hanging = (doc: Doc): Doc => [tags.doc_fits, doc, modes.enabled];

/** Keeps what hangs inside from counting as hanging for the groups further out. */
export const contained = (doc: Doc): Doc => [tags.doc_fits, doc, atom("disabled")];

export function joined(docs: readonly Doc[], separator: Doc): Doc {
  return concatAll(docs.flatMap((doc, i) => (i === 0 ? [doc] : [separator, doc])));
}

/** On one line, or else indented on lines of its own. */
export function surround(open: Doc, doc: Doc, close: Doc): Doc {
  return group(concat(indent(concat(open, strictBreak(""), doc)), strictBreak(""), close));
}

export function parenthesised(doc: Doc): Doc {
  return concat("(", aligned(group(doc)), ")");
}
