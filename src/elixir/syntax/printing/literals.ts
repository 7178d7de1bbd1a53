/** Numbers, atoms, strings, charlists and sigils. */
import {
  alias,
  Atom,
  atom,
  Cons,
  fromText,
  isNumber,
  isUtf8,
  keywordGet,
  toArray,
  toText,
} from "../../../runtime/terms.ts";
import type { Binary, Term } from "../../../runtime/terms.ts";
import { argsOf, asRemote, type Call } from "../../ast.ts";
import { inspectAtom } from "../../lib/reporting/atoms.ts";
import { escapeText, isPrintableCharlist } from "../../lib/reporting/escape.ts";
import { inspectPlain } from "../../lib/reporting/inspect.ts";
import { concat, concatAll, modes, nest, tags, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { layOut } from "../../lib/reporting/inspect/layout.ts";
import { SIGIL_CLOSERS } from "../tokens/quotes.ts";
import { blockDoc } from "./blocks.ts";
import { forced, joined, LINE } from "./shapes.ts";

/** Text, or the expression of an interpolation. */
type Piece = Binary | { readonly expression: Term };

/** Text that is as wide as its characters, not its bytes. */
export function textDoc(text: Binary): Doc {
  return [tags.doc_string, text, [...toText(text)].length];
}

export function nameDoc({ name }: Atom): Doc {
  return textDoc(fromText(name));
}

export function literalDoc(term: Term): Doc | undefined {
  if (term instanceof Atom) return textDoc(inspectAtom(term));
  if (isNumber(term))
    return inspectPlain(term).replace(/(?<=^-?)\d{6,}/, (digits) => digits.replace(/\B(?=(\d{3})+$)/g, "_"));
  if (typeof term === "string") return isUtf8(term) ? quotedDoc('"', [term]) : undefined;
  if (!(term instanceof Cons) || !isPrintableCharlist(term)) return undefined;
  return quotedDoc('~c"', [(toArray(term) as number[]).map((code) => String.fromCharCode(code)).join("")]);
}

function stringifiedIn(ast: Term | undefined): Piece | undefined {
  const call = asRemote(ast);
  const matches = call?.receiver === alias("Kernel") && call.name.name === "to_string" && call.args.length === 1;
  return matches ? { expression: call.args[0]! } : undefined;
}

function allPieces(parts: readonly Term[] | undefined, read: (part: Term) => Piece | undefined): Piece[] | undefined {
  const pieces = parts?.map((part) => (typeof part === "string" ? part : read(part)));
  return pieces?.every((piece) => piece !== undefined) ? pieces : undefined;
}

function piecesOf(ast: Term | undefined): Piece[] | undefined {
  return allPieces(argsOf(ast, "<<>>"), (part) => stringifiedIn(argsOf(part, "::", 2)?.[0]));
}

/** An interpolated string, charlist or atom; `undefined` for any other form. */
export function interpolatedDoc(ast: Term): Doc | undefined {
  const call = asRemote(ast);
  const [open, pieces] =
    call?.receiver === alias("List") && call.name.name === "to_charlist" && call.args.length === 1
      ? ['~c"', allPieces(toArray(call.args[0]), stringifiedIn)]
      : ["", undefined];
  if (isInterpolated(pieces)) return quotedDoc(open, pieces);
  const name = interpolatedAtomDoc(ast);
  if (name !== undefined) return concat(":", name);
  const parts = piecesOf(ast);
  return isInterpolated(parts) ? quotedDoc('"', parts) : undefined;
}

/** The part in quotes of `:"a#{b}"`. */
export function interpolatedAtomDoc(ast: Term): Doc | undefined {
  const call = asRemote(ast);
  if (call?.receiver !== atom("erlang") || call.name.name !== "binary_to_atom") return undefined;
  const pieces = call.args[1] === atom("utf8") ? piecesOf(call.args[0]) : undefined;
  return isInterpolated(pieces) ? quotedDoc('"', pieces) : undefined;
}

function isInterpolated(pieces: Piece[] | undefined): pieces is Piece[] {
  return pieces?.some((piece) => typeof piece !== "string") ?? false;
}

function quotedDoc(open: Binary, pieces: readonly Piece[]): Doc {
  return concat(
    open,
    piecesDoc(pieces, (text) => textDoc(escapeText(text, '"').escaped)),
    '"',
  );
}

function piecesDoc(pieces: readonly Piece[], show: (text: Binary) => Doc): Doc {
  return concatAll(
    pieces.map((piece) => (typeof piece === "string" ? show(piece) : interpolationDoc(piece.expression))),
  );
}

/** An interpolation is never broken for its length. */
function interpolationDoc(expression: Term): Doc {
  return concat("#{", linesDoc(layOut(blockDoc(expression), Infinity).join(""), LINE), "}");
}

function linesDoc(text: Binary, lineBreak: Doc): Doc {
  return joined(text.split("\n").map(textDoc), lineBreak);
}

export function sigilDoc({ target, meta, args }: Call): Doc | undefined {
  const name = target instanceof Atom ? /^sigil_([a-z]|[A-Z][A-Z\d]*)$/.exec(target.name)?.[1] : undefined;
  const open = keywordGet(meta, "delimiter");
  if (name === undefined || typeof open !== "string" || args.length !== 2) return undefined;
  const [pieces, codes] = [piecesOf(args[0]), toArray(args[1])];
  if (pieces === undefined || !codes?.every((code) => typeof code === "number")) return undefined;
  const close = SIGIL_CLOSERS[open] ?? open;
  const heredoc = open.length === 3;
  const lineBreak = heredoc ? LINE : nest(LINE, modes.reset);
  const content = piecesDoc(pieces, (text) => linesDoc(text.replaceAll(close, `\\${close}`), lineBreak));
  const doc = concat(`~${name}${open}`, heredoc ? LINE : "", content, close, String.fromCharCode(...codes));
  return heredoc ? forced(doc) : doc;
}
