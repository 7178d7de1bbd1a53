/** Lists, keyword lists, tuples, maps, structs and bitstrings. */
import { Atom, isTuple, keywordGet, toArray, type Term, type Tuple } from "../../../runtime/terms.ts";
import { argsOf, metaOf } from "../../ast.ts";
import { classifyAtom, inspectAtom } from "../../lib/reporting/atoms.ts";
import { concat, flexBreak, group, nest, strictBreak, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { canHang } from "./calls.ts";
import { formDoc } from "./forms.ts";
import { interpolatedAtomDoc, interpolatedDoc, textDoc } from "./literals.ts";
import { binaryOf, isOperation, operandDoc } from "./operations.ts";
import { contained, hanging, indent, joined, parenthesised, surround, type Place } from "./shapes.ts";

function isKeywordPair(item: Term): item is Tuple {
  if (!isTuple(item, 2)) return false;
  return item[0] instanceof Atom ? classifyAtom(item[0]) !== "alias" : interpolatedAtomDoc(item[0]) !== undefined;
}

/** The pairs of a keyword list that is not empty. */
export function keywordsOf(ast: Term | undefined): Tuple[] | undefined {
  const items = toArray(ast);
  return items?.length && items.every(isKeywordPair) ? items : undefined;
}

export function commaSeparated(docs: readonly Doc[], gap = strictBreak()): Doc {
  return joined(docs, concat(",", gap));
}

function pairDoc(key: Doc, value: Term, place: Place): Doc {
  const doc = formDoc(value, place);
  if (!canHang(value)) return concat(key, group(indent(concat(strictBreak(), group(doc)))));
  return concat(key, contained(group(indent(concat(strictBreak(), hanging(group(doc)))))));
}

export function keywordDoc([key, value]: Tuple, place: Place = "argument"): Doc {
  const label = key instanceof Atom ? textDoc(inspectAtom(key, "key")) : concat(interpolatedAtomDoc(key!)!, ":");
  return pairDoc(label, value!, place);
}

export function listDoc(items: readonly Term[]): Doc {
  if (items.length === 0) return "[]";
  const firstKeyword = items.findLastIndex((item) => !isKeywordPair(item)) + 1;
  const docs = items.map((item, i) => (i < firstKeyword ? formDoc(item, "argument") : keywordDoc(item as Tuple)));
  return surround("[", commaSeparated(docs), "]");
}

export function tupleDoc(elements: readonly Term[]): Doc {
  const pairs = elements.length > 1 ? keywordsOf(elements.at(-1)) : undefined;
  const docs = elements.slice(0, pairs && -1).map((element) => group(formDoc(element, "argument")));
  if (pairs !== undefined) docs.push(group(commaSeparated(pairs.map((pair) => keywordDoc(pair)))));
  return group(concat("{", indent(commaSeparated(docs, flexBreak()), 1), "}"));
}

export function mapDoc(name: Doc, entries: readonly Term[]): Doc {
  const open = concat("%", name, "{");
  if (entries.length === 0) return concat(open, "}");
  const [base, changes] = (entries.length === 1 && argsOf(entries[0], "|", 2)) || [];
  const changed = toArray(changes);
  if (base === undefined || changed === undefined) return surround(open, entriesDoc(entries), "}");
  const subject = isOperation(base) ? operandDoc(base) : formDoc(base, "argument");
  return surround(open, concat(subject, strictBreak(), "| ", nest(entriesDoc(changed), 2)), "}");
}

function entriesDoc(entries: readonly Term[]): Doc {
  const firstKeyword = entries.findLastIndex((entry) => !isKeywordPair(entry)) + 1;
  const entryDoc = (entry: Term, i: number): Doc => {
    if (i >= firstKeyword) return keywordDoc(entry as Tuple);
    if (!isTuple(entry, 2)) return formDoc(entry, "argument");
    const key = formDoc(entry[0], "argument");
    return pairDoc(concat(binaryOf(entry[0]) ? parenthesised(key) : key, " =>"), entry[1], "argument");
  };
  return commaSeparated(entries.map(entryDoc));
}

export function bitstringDoc(segments: readonly Term[]): Doc {
  const docs = segments.map((segment, i) => segmentDoc(segment, i === 0 || i === segments.length - 1));
  return group(concat("<<", indent(commaSeparated(docs, flexBreak())), ">>"));
}

/** At an edge, a bitstring or a sigil needs parentheses, or it would run into the brackets and make an operator. */
function segmentDoc(segment: Term, atEdge: boolean): Doc {
  const [pattern, source] = argsOf(segment, "<-", 2) ?? [];
  if (pattern !== undefined) {
    const generator = concat(segmentDoc(pattern, false), " <- ", segmentDoc(source!, false));
    return argsOf(source, "<<>>") ? parenthesised(generator) : generator;
  }
  const [value = segment, type] = argsOf(segment, "::", 2) ?? [];
  const plain = formDoc(value, "argument");
  const clashes = argsOf(value, "<<>>") ? !interpolatedDoc(value) : keywordGet(metaOf(value), "delimiter");
  const doc = atEdge && clashes ? parenthesised(plain) : plain;
  return type === undefined ? doc : concat(doc, "::", typeDoc(type));
}

function typeDoc(type: Term): Doc {
  const binary = binaryOf(type);
  if (binary?.name !== "-" && binary?.name !== "*") return operandDoc(type);
  return concat(typeDoc(binary.left), binary.name, operandDoc(binary.right));
}
