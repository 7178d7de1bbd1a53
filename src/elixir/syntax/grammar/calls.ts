/** Variables, aliases and calls: local, remote and anonymous, with parentheses or without, and `value[key]`. */
import { alias, Atom, atom, list, NIL, TRUE, type Term } from "../../../runtime/terms.ts";
import { argsOf, local, metaOf, remote, withMeta } from "../../ast.ts";
import { SyntaxFailure } from "../failure.ts";
import { UNARY_OPERATORS } from "../operators.ts";
import type { Token, TokenKind } from "../tokens/token.ts";
import { parseDoBlock } from "./clauses.ts";
import { keywordsNotLast, parseElement, parseElements, parseKeywords, rejectGreedyCall } from "./containers.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";
import { buildKey } from "./text.ts";

const ACCESS = alias("Access");
const STARTS_OPERAND: ReadonlySet<TokenKind> = new Set<TokenKind>([
  ...(["literal", "identifier", "alias", "key", "string", "charlist", "quoted_atom", "sigil", "capture"] as const),
  ...(["(", "[", "{", "<<", "%", "%{", "fn"] as const),
]);
/** After a sign, these leave it a binary operator: `a -(b)` subtracts. */
const KEEPS_SIGN_BINARY = /^[([<{%+\-/>:]/;

export function parseIdentifier(c: Cursor): Term {
  const token = c.next();
  const name = atom(token.text);
  return parseCall(c, name, token) ?? [name, c.meta(token), NIL];
}

export function parseAlias(c: Cursor): Term {
  const first = c.next();
  return local("__aliases__", readSegments(c, [atom(first.text)]), c.meta(first));
}

function readSegments(c: Cursor, segments: Term[]): Term[] {
  while (c.is(".") && c.peek(1).kind === "alias") {
    c.next();
    segments.push(atom(c.next().text));
  }
  if (!c.touches("(")) return segments;
  const problem = `unexpected ( after alias ${c.peek(-1).text}`;
  const advice = "The name of a function starts with a lowercase letter or an underscore";
  throw new SyntaxFailure(c.token, `${problem}. ${advice}. Syntax error before: `, "'('");
}

/** Reads the dots and brackets after an operand. */
export function parseSuffixes(c: Cursor, operand: Term): Term {
  while (c.afterBlock !== c.token) {
    if (c.is(".")) operand = parseDot(c, operand);
    else if (c.is("[")) operand = parseAccess(c, operand);
    else break;
  }
  return operand;
}

function parseAccess(c: Cursor, subject: Term): Term {
  const meta = c.meta(c.token);
  const key = c.enclosed("]", () => {
    if (c.is("key")) return list(parseKeywords(c, "]"));
    const element = parseElement(c);
    if (!c.accept(",") || c.is("]")) return element;
    const problem = "too many arguments when accessing a value. The value[key] notation takes exactly one key";
    throw new SyntaxFailure(c.peek(-1), `${problem}. Syntax error after: `, "','");
  });
  return remote(ACCESS, "get", [subject, key], meta);
}

/** With `bare` false, what follows a name is never its argument: `%module.name{}`. */
export function parseDot(c: Cursor, left: Term, bare = true): Term {
  if (c.peek(1).kind === "alias") return extendAlias(c, left);
  const dot = c.next();
  const meta = c.meta(dot);
  if (c.is("(")) return parseParenthesised(c, local(".", [left], meta), meta);
  if (c.is("{")) return remote(left, "{}", parseElements(c, "}"), meta);
  const name = c.expect("identifier");
  const target = local(".", [left, atom(name.text)], meta);
  const call = bare || c.touches("(") ? parseCall(c, target, name) : undefined;
  return call ?? [target, withMeta(c.meta(name), "no_parens", TRUE), list([])];
}

function extendAlias(c: Cursor, left: Term): Term {
  if (left instanceof Atom) {
    const problem = "atom cannot be followed by an alias. To make the dot part of the atom's name, quote the atom";
    throw new SyntaxFailure(c.peek(1), `${problem}. Syntax error before: `, "'.'");
  }
  const segments = argsOf(left, "__aliases__");
  const meta = segments === undefined ? c.meta(c.token) : metaOf(left);
  return local("__aliases__", readSegments(c, [...(segments ?? [left])]), meta);
}

/** Reads whatever makes the name just read a call; `undefined` if nothing does. */
function parseCall(c: Cursor, target: Term, name: Token): Term | undefined {
  if (c.touches("(")) return parseParenthesised(c, target, c.meta(name));
  if (c.touches("[")) return undefined;
  const signed = startsSignedArgument(c);
  if (!signed && !startsArgument(c)) return takesBlock(c) ? [target, c.meta(name), list([parseDoBlock(c)])] : undefined;

  const { inBareCall } = c;
  c.inBareCall = true;
  const args = parseBareArguments(c);
  c.inBareCall = inBareCall;
  if (takesBlock(c)) args.push(parseDoBlock(c));
  else if (args.length > 1) c.greedyCall = { at: name, next: c.token };
  const ambiguous = signed && args.length === 1 && target instanceof Atom;
  return [target, ambiguous ? withMeta(c.meta(name), "ambiguous_op", NIL) : c.meta(name), list(args)];
}

function takesBlock(c: Cursor): boolean {
  return c.is("do") && !c.inBareCall;
}

export function startsArgument({ token: { kind, text } }: Cursor): boolean {
  return kind === "operator" ? UNARY_OPERATORS.has(text) && text !== "+" && text !== "-" : STARTS_OPERAND.has(kind);
}

/** `f -1` is a call, where `f - 1` and `f-1` subtract. */
function startsSignedArgument(c: Cursor): boolean {
  if (!c.token.spaced || !(c.isOperator("-") || c.isOperator("+")) || c.token.line > c.peek(-1).line) return false;
  const { spaced, kind, text } = c.peek(1);
  return !spaced && kind !== "newline" && kind !== "eof" && !KEEPS_SIGN_BINARY.test(text);
}

/** A second pair of parentheses calls the result, as in `unquote(name)(args)`. */
function parseParenthesised(c: Cursor, target: Term, meta: Term): Term {
  let args = parseArguments(c);
  if (c.is("(")) {
    target = [target, meta, list(args)];
    args = parseArguments(c);
  }
  if (takesBlock(c)) args.push(parseDoBlock(c));
  return [target, meta, list(args)];
}

function parseArguments(c: Cursor): Term[] {
  return c.enclosed(")", () => {
    const args: Term[] = [];
    if (c.is(")")) return args;
    do {
      if (c.is("key")) return [...args, list(parseKeywords(c, ")"))];
      args.push(parseExpression(c));
      if (args.length > 1) rejectGreedyCall(c, "in nested calls");
    } while (c.accept(","));
    return args;
  });
}

/** The arguments of a call without parentheses, or the patterns of a clause. */
export function parseBareArguments(c: Cursor): Term[] {
  const args: Term[] = [];
  do {
    if (c.is("key")) return [...args, parseBareKeywords(c)];
    args.push(parseExpression(c));
    if (args.length > 1) rejectGreedyCall(c, "in nested calls");
  } while (c.accept(","));
  return args;
}

export function parseBareKeywords(c: Cursor): Term {
  const pairs: Term[] = [];
  do {
    if (!c.is("key")) throw keywordsNotLast(c);
    pairs.push([buildKey(c, c.nextOpen()), parseExpression(c)]);
  } while (c.accept(","));
  // A keyword's value may be such a call, and then takes all that follows.
  c.greedyCall = undefined;
  return list(pairs);
}
