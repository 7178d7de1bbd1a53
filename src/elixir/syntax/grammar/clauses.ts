/** Sequences of expressions and of `->` clauses: a whole source, parentheses, `fn` and `do` blocks. */
import { atom, EMPTY, list, NIL, type Term } from "../../../runtime/terms.ts";
import { argsOf, local, metaOf } from "../../ast.ts";
import { SyntaxFailure } from "../failure.ts";
import type { Token } from "../tokens/token.ts";
import { parseBareArguments } from "./calls.ts";
import type { Cursor } from "./cursor.ts";
import { parseExpression } from "./expressions.ts";

/** Stands for the `(a, b)` of `(a, b) when guard ->` until the arrow is reached. No source can spell it. */
const PATTERNS = "(patterns)";

interface Clause {
  readonly arrow: Token;
  readonly patterns: readonly Term[];
  readonly body: Term[];
}

/** Expressions, or else clauses. In parentheses it may also be a bare list of patterns. */
interface Body {
  readonly expressions: readonly Term[];
  readonly clauses: readonly Clause[];
  readonly patterns?: readonly Term[];
}

/** A whole source, or one interpolation. */
export function parseProgram(c: Cursor): Term {
  const expressions: Term[] = [];
  skipSeparator(c);
  while (!c.is("eof")) {
    expressions.push(parseExpression(c));
    if (!skipSeparator(c)) break;
  }
  c.expect("eof");
  return buildBlock(expressions);
}

export function parseParentheses(c: Cursor): Term {
  const open = c.token;
  const startsClause = c.clauseStart === open;
  const body = c.enclosed(")", () => parseBody(c));
  const { expressions, clauses, patterns } = body;
  const empty = expressions.length + clauses.length === 0;
  if (empty && startsClause && (c.is("->") || c.isOperator("when"))) return local(PATTERNS, patterns ?? []);
  if (patterns !== undefined) {
    if (startsClause || !open.spaced) throw c.unexpected(c.peek(-1));
    const problem = "unexpected parentheses. If you are making a function call, do not insert spaces";
    const place = "between the function name and the opening parentheses";
    throw new SyntaxFailure(open, `${problem} ${place}. Syntax error before: `, "'('");
  }
  if (clauses.length > 0) return buildBody(c, body);
  // The block keeps `(not a) in b` from being read as `not a in b`.
  const negation = argsOf(expressions[0], "not", 1) ?? argsOf(expressions[0], "!", 1);
  if (expressions.length === 1 && negation !== undefined) return local("__block__", expressions);
  return buildBlock(expressions, expressions.length > 0 ? c.meta(open) : EMPTY);
}

export function parseFn(c: Cursor): Term {
  const start = c.token;
  const { clauses } = c.enclosed("end", () => parseBody(c));
  if (clauses.length > 0) return local("fn", buildClauses(c, clauses), c.meta(start));
  throw new SyntaxFailure(start, "expected anonymous functions to be defined with -> inside: ", "'fn'");
}

/** The keyword list that `do ... else ... end` stands for. */
export function parseDoBlock(c: Cursor): Term {
  const sections = c.enclosed("end", () => {
    const pairs: Term[] = [[atom("do"), buildBody(c, parseBody(c))]];
    while (c.is("section")) pairs.push([atom(c.next().text), buildBody(c, parseBody(c))]);
    return pairs;
  });
  c.afterBlock = c.token;
  return list(sections);
}

function skipSeparator(c: Cursor): boolean {
  const newline = c.accept("newline");
  return c.accept(";") || newline;
}

function endsBody(c: Cursor): boolean {
  return c.is("end") || c.is(")") || c.is("section");
}

function parseBody(c: Cursor): Body {
  const expressions: Term[] = [];
  const clauses: Clause[] = [];
  skipSeparator(c);
  while (!endsBody(c)) {
    const keywords = c.is("key");
    c.clauseStart = c.token;
    const items = c.is("->") ? [] : parseBareArguments(c);
    if (c.is("->")) {
      if (expressions.length > 0) throw misplacedArrow(c.token);
      const arrow = c.nextOpen();
      clauses.push({
        arrow,
        patterns: buildPatterns(items),
        body: [endsBody(c) || c.is(";") ? NIL : parseExpression(c)],
      });
    } else if (items.length > 1 || keywords) {
      if (c.is("newline") && c.peek(1).kind === ")") c.next();
      if (!c.is(")") || expressions.length + clauses.length > 0) throw c.unexpected();
      return { expressions, clauses, patterns: items };
    } else if (argsOf(argsOf(items[0], "when", 2)?.[0], PATTERNS)) throw c.unexpected();
    else (clauses.at(-1)?.body ?? expressions).push(items[0]!);
    if (!skipSeparator(c)) break;
  }
  return { expressions, clauses };
}

function misplacedArrow(arrow: Token): SyntaxFailure {
  const problem = "unexpected operator ->. If you want to define multiple clauses, the first expression must use ->";
  return new SyntaxFailure(arrow, `${problem}. Syntax error before: `, "'->'");
}

/** A guard is read as part of the last pattern, and belongs to them all. */
function buildPatterns(items: readonly Term[]): readonly Term[] {
  const spread = (patterns: readonly Term[]): readonly Term[] => {
    if (patterns.length !== 1) return patterns;
    const inner = argsOf(patterns[0], "__block__", 1);
    return argsOf(patterns[0], PATTERNS) ?? (inner && argsOf(inner[0], "unquote_splicing", 1) ? inner : patterns);
  };
  const [last, guard] = argsOf(items.at(-1), "when", 2) ?? [];
  if (last === undefined) return spread(items);
  return [local("when", [...spread([...items.slice(0, -1), last]), guard!], metaOf(items.at(-1)))];
}

function buildBody(c: Cursor, { expressions, clauses }: Body): Term {
  return clauses.length > 0 ? list(buildClauses(c, clauses)) : buildBlock(expressions);
}

function buildClauses(c: Cursor, clauses: readonly Clause[]): Term[] {
  return clauses.map(({ arrow, patterns, body }) => local("->", [list(patterns), buildBlock(body)], c.meta(arrow)));
}

/** A lone `unquote_splicing` keeps its block, to have something to splice into. */
function buildBlock(expressions: readonly Term[], meta: Term = EMPTY): Term {
  const lone = expressions.length === 1 && argsOf(expressions[0], "unquote_splicing", 1) === undefined;
  return lone ? expressions[0]! : local("__block__", expressions, meta);
}
