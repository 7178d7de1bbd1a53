/** The quoted forms of strings, charlists, quoted atoms and sigils. */
import { alias, atom, charlist, isUtf8, list, NIL, toText, type Binary, type Term } from "../../../runtime/terms.ts";
import { local, remote, variable, withMeta } from "../../ast.ts";
import { SyntaxFailure } from "../failure.ts";
import type { Interpolation, Token } from "../tokens/token.ts";
import { checkedAtom } from "../tokens/words.ts";
import { parseProgram } from "./clauses.ts";
import { Cursor } from "./cursor.ts";

const KERNEL = alias("Kernel");

export function buildString(c: Cursor, token: Token): Term {
  return plainText(token) ?? buildBinary(c, token, c.meta(token));
}

export function buildCharlist(c: Cursor, token: Token): Term {
  const plain = plainText(token);
  if (plain !== undefined) return charlist(decode(plain, token));
  const parts = token.quoted!.parts.map((part) => (typeof part === "string" ? part : stringified(c, part)));
  return remote(alias("List"), "to_charlist", [list(parts)], c.meta(token));
}

export function buildQuotedAtom(c: Cursor, token: Token): Term {
  const plain = plainText(token);
  if (plain !== undefined) return checkedAtom(decode(plain, token), token);
  const meta = c.meta(token);
  return remote(atom("erlang"), "binary_to_atom", [buildBinary(c, token, meta), atom("utf8")], meta);
}

export function buildKey(c: Cursor, token: Token): Term {
  return token.quoted === undefined ? atom(token.text) : buildQuotedAtom(c, token);
}

export function buildSigil(c: Cursor, token: Token): Term {
  const { delimiter, indentation, modifiers = "" } = token.quoted!;
  const meta = c.meta(token);
  const content = buildBinary(c, token, indentation === undefined ? meta : withMeta(meta, "indentation", indentation));
  return local(`sigil_${token.text}`, [content, charlist(modifiers)], withMeta(meta, "delimiter", delimiter));
}

function plainText({ quoted }: Token): Binary | undefined {
  const [first, second] = quoted!.parts;
  return typeof first === "string" && second === undefined ? first : undefined;
}

function decode(bytes: Binary, at: Token): string {
  if (isUtf8(bytes)) return toText(bytes);
  throw new SyntaxFailure(at, "invalid encoding: the escapes in an atom or a charlist must spell valid UTF-8");
}

function buildBinary(c: Cursor, token: Token, meta: Term): Term {
  const segments = token.quoted!.parts.map((part) => {
    if (typeof part === "string") return part;
    return local("::", [stringified(c, part), variable("binary", NIL, c.meta(part))], c.meta(part));
  });
  return local("<<>>", segments, meta);
}

function stringified(c: Cursor, part: Interpolation): Term {
  return remote(KERNEL, "to_string", [parseProgram(new Cursor(part.tokens, c.columns, c.depth))], c.meta(part));
}
