/** Lists, tuples, bitstrings, maps, structs and keyword lists. */
import { atom, list, NIL, type Term } from "../../../runtime/terms.ts";
import { local } from "../../ast.ts";
import { SyntaxFailure } from "../failure.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../operators.ts";
import type { Token, TokenKind } from "../tokens/token.ts";
import { parseDot, startsArgument } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression, parseOperand, parseOperators } from "./expressions.ts";
import { buildKey } from "./text.ts";

const ABOVE_BAR = BINARY_OPERATORS.get("|")!.precedence + 1;

export function parseList(c: Cursor): Term {
  return c.enclosed("]", () => list(parseItems(c, "]", parseElement).flat()));
}

export function parseTuple(c: Cursor): Term {
  const meta = c.meta(c.token);
  const elements = parseElements(c, "}");
  return elements.length === 2 ? elements : local("{}", elements, meta);
}

export function parseBitstring(c: Cursor): Term {
  const meta = c.meta(c.token);
  return local("<<>>", parseElements(c, ">>"), meta);
}

/** Elements whose trailing keywords, if any, are one more element. */
export function parseElements(c: Cursor, closer: TokenKind): Term[] {
  return c.enclosed(closer, () => {
    if (c.is("key")) throw closer === "}" ? keywordsInTuple(c) : c.unexpected();
    const [elements, pairs] = parseItems(c, closer, parseElement);
    return pairs.length === 0 ? elements : [...elements, list(pairs)];
  });
}

function keywordsInTuple(c: Cursor): SyntaxFailure {
  const advice = "A map is written %{key: value}, and a keyword list [key: value]";
  return new SyntaxFailure(c.token, `unexpected keyword list inside tuple. ${advice}. Syntax error after: `, "'{'");
}

function parseItems(c: Cursor, closer: TokenKind, parseItem: (c: Cursor) => Term): [items: Term[], pairs: Term[]] {
  const items: Term[] = [];
  while (!c.is(closer)) {
    if (c.is("key")) return [items, parseKeywords(c, closer)];
    items.push(parseItem(c));
    if (!c.accept(",")) break;
  }
  return [items, []];
}

export function parseElement(c: Cursor): Term {
  const element = parseExpression(c);
  rejectGreedyCall(c, "inside containers");
  return element;
}

export function parseKeywords(c: Cursor, closer: TokenKind): Term[] {
  const pairs: Term[] = [];
  do {
    if (!c.is("key")) throw keywordsNotLast(c);
    pairs.push([buildKey(c, c.nextOpen()), parseElement(c)]);
  } while (c.accept(",") && !c.is(closer));
  return pairs;
}

export function keywordsNotLast(c: Cursor): SyntaxFailure {
  if (!startsArgument(c) && !c.is("operator")) return c.unexpected();
  const problem = "unexpected expression after keyword list. Keyword lists must always come last";
  const advice = "Move the keywords to the end, or wrap them in brackets";
  return new SyntaxFailure(c.peek(-1), `${problem}. ${advice}. Syntax error after: `, "','");
}

/** In `[f a, b]`, nothing says whose `b` is. */
export function rejectGreedyCall(c: Cursor, place: string): void {
  if (c.greedyCall?.next !== c.token) return;
  const problem = `unexpected comma. Parentheses are required to solve ambiguity ${place}`;
  const advice = "Put parentheses around the arguments of the inner call";
  throw new SyntaxFailure(c.greedyCall.at, `${problem}. ${advice}. Syntax error before: `, "','");
}

export function parseMap(c: Cursor, start: Token): Term {
  const entries = c.enclosed("}", (): Term[] => {
    if (c.is("}") || c.is("key")) return parseEntries(c);
    const first = parseExpression(c, ABOVE_BAR);
    if (!c.isOperator("|"))
      return [finishEntry(c, parseOperators(c, first)), ...(c.accept(",") ? parseEntries(c) : [])];
    const bar = c.nextOpen();
    if (c.is("}")) throw c.unexpected();
    return [local("|", [first, list(parseEntries(c))], c.meta(bar))];
  });
  return local("%{}", entries, c.meta(start));
}

function parseEntries(c: Cursor): Term[] {
  return parseItems(c, "}", () => finishEntry(c, parseElement(c))).flat();
}

/** An entry with no `=>` is left for the compiler to judge: it may be `unquote_splicing(pairs)`. */
function finishEntry(c: Cursor, key: Term): Term {
  if (!c.is("=>")) {
    if (Array.isArray(key) && key.length === 3) return key;
    throw c.unexpected();
  }
  c.nextOpen();
  return [key, parseElement(c)];
}

export function parseStruct(c: Cursor): Term {
  const meta = c.meta(c.next());
  const name = parseStructName(c);
  c.accept("newline");
  if (!c.is("{")) throw c.unexpected();
  return local("%", [name, parseMap(c, c.token)], meta);
}

/** Unlike elsewhere, the `{` after a name here does not make it a call. */
function parseStructName(c: Cursor, dotted = true): Term {
  const { token } = c;
  let name: Term;
  c.descend();
  if (c.is("operator") && UNARY_OPERATORS.has(token.text)) {
    c.nextOpen();
    name = local(token.text, [parseStructName(c, token.text !== "@")], c.meta(token));
  } else if (c.is("identifier") && c.peek(1).kind !== "(") name = [atom(c.next().text), c.meta(token), NIL];
  else name = parseOperand(c);
  c.depth--;
  if (dotted) while (c.is(".")) name = parseDot(c, name, false);
  return name;
}
