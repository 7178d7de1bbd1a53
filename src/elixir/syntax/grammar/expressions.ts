/** Operators, by precedence climbing, and the operands that they join. */
import { Atom, isTuple, type Term } from "../../../runtime/terms.ts";
import { argsOf, local, metaOf } from "../../ast.ts";
import { SyntaxFailure } from "../failure.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../operators.ts";
import type { Token } from "../tokens/token.ts";
import { parseAlias, parseBareKeywords, parseIdentifier, parseSuffixes, startsArgument } from "./calls.ts";
import { parseFn, parseParentheses } from "./clauses.ts";
import { parseBitstring, parseList, parseMap, parseStruct, parseTuple } from "./containers.ts";
import type { Cursor } from "./cursor.ts";
import { buildCharlist, buildQuotedAtom, buildSigil, buildString } from "./text.ts";

/** Reads an expression whose operators bind at least as tightly as `minimum`. */
export function parseExpression(c: Cursor, minimum = 0): Term {
  c.descend();
  const expression = parseOperators(c, parseSuffixes(c, parseOperand(c)), minimum);
  c.depth--;
  return expression;
}

/** Goes on from a left operand that has been read. */
export function parseOperators(c: Cursor, left: Term, minimum = 0): Term {
  while (c.is("operator")) {
    const operator = BINARY_OPERATORS.get(c.token.text === "not in" ? "in" : c.token.text);
    if (operator === undefined || operator.precedence < minimum) break;
    const token = c.nextOpen();
    const right =
      token.text === "when" && c.is("key")
        ? parseBareKeywords(c)
        : parseExpression(c, operator.precedence + (operator.associativity === "left" ? 1 : 0));
    left = buildBinary(c, token, left, right);
  }
  return left;
}

function buildBinary(c: Cursor, token: Token, left: Term, right: Term): Term {
  const meta = c.meta(token);
  if (token.text === "not in") return local("not", [local("in", [left, right], meta)], meta);
  if (token.text === "//") {
    const bounds = argsOf(left, "..", 2);
    if (bounds !== undefined) return local("..//", [...bounds, right], metaOf(left));
    const problem = "the range step operator (//) must immediately follow the range definition operator (..)";
    throw new SyntaxFailure(
      token,
      `${problem}, for example: 1..9//2. A comment starts with #. Syntax error before: `,
      "'//'",
    );
  }
  if (token.text === "in" && isTuple(left, 3) && left[0] instanceof Atom) {
    // `not a in b` is the old spelling of `a not in b`.
    const [negated] = argsOf(left, "not", 1) ?? argsOf(left, "!", 1) ?? [];
    if (negated !== undefined) return local(left[0].name, [local("in", [negated, right], meta)], meta);
  }
  return local(token.text, [left, right], meta);
}

export function parseOperand(c: Cursor): Term {
  const { token } = c;
  switch (token.kind) {
    case "literal":
      return c.next().value!;
    case "identifier":
      return parseIdentifier(c);
    case "alias":
      return parseAlias(c);
    case "string":
      return buildString(c, c.next());
    case "charlist":
      return buildCharlist(c, c.next());
    case "quoted_atom":
      return buildQuotedAtom(c, c.next());
    case "sigil":
      return buildSigil(c, c.next());
    case "capture":
      c.next();
      if (typeof c.token.value !== "number") throw c.unexpected();
      return local("&", [c.next().value!], c.meta(token));
    case "operator":
      return parsePrefixed(c);
    case "(":
      return parseParentheses(c);
    case "[":
      return parseList(c);
    case "{":
      return parseTuple(c);
    case "<<":
      return parseBitstring(c);
    case "%{":
      return parseMap(c, c.next());
    case "%":
      return parseStruct(c);
    case "fn":
      return parseFn(c);
    default:
      throw c.unexpected();
  }
}

function parsePrefixed(c: Cursor): Term {
  const { text } = c.token;
  const meta = c.meta(c.token);
  if (text === ".." || text === "...") {
    c.next();
    return local(
      text,
      text === "..." && startsArgument(c) ? [parseExpression(c, UNARY_OPERATORS.get(text))] : [],
      meta,
    );
  }
  const precedence = UNARY_OPERATORS.get(text);
  if (precedence === undefined) throw c.unexpected();
  c.nextOpen();
  c.descend();
  // `@` binds more tightly than a dot or a bracket does.
  const operand = text === "@" ? parseOperand(c) : parseExpression(c, precedence);
  c.depth--;
  // Before a `do` block, a prefix operator takes all that follows: `-if a do b end + 1` negates the sum.
  return local(text, [c.afterBlock === c.token ? parseOperators(c, operand) : operand], meta);
}
