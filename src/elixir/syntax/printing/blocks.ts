/** Sequences of expressions, `do` sections, `fn` and `->` clauses. */
import { Cons, toArray, type Atom, type Term, type Tuple } from "../../../runtime/terms.ts";
import { argsOf } from "../../ast.ts";
import { concat, concatAll, group, nest, strictBreak, tags, type Doc } from "../../lib/reporting/inspect/doc.ts";
import { commaSeparated } from "./containers.ts";
import { formDoc } from "./forms.ts";
import { aligned, forced, indent, joined, LINE, surround } from "./shapes.ts";

/** A break that leaves an empty line, when the expression beside it takes several lines. */
const SPACE_IF_TALL = strictBreak("");
const ONE_EMPTY_LINE_AT_MOST: Doc = [tags.doc_collapse, 2];

interface Clause {
  readonly patterns: readonly Term[];
  readonly guard: Term | undefined;
  readonly body: Term;
}

export function isClauses(ast: Term): boolean {
  return ast instanceof Cons && (toArray(ast)?.every((clause) => argsOf(clause, "->", 2)) ?? false);
}

function readClause(ast: Term): Clause {
  const [head, body] = argsOf(ast, "->")!;
  const patterns = toArray(head) ?? [head!];
  const guarded = patterns.length === 1 ? argsOf(patterns[0], "when") : undefined;
  return { patterns: guarded?.slice(0, -1) ?? patterns, guard: guarded?.at(-1), body: body! };
}

export function blockDoc(ast: Term): Doc {
  const expressions = argsOf(ast, "__block__") ?? [ast];
  if (expressions.length === 0) return "";
  if (expressions.length === 1) return group(formDoc(ast, "statement"));
  const docs = expressions.map((expression, i) => {
    const before = i > 0 && !argsOf(expressions[i - 1], "@", 1) ? SPACE_IF_TALL : "";
    const after =
      i < expressions.length - 1 ? concat(ONE_EMPTY_LINE_AT_MOST, argsOf(expression, "@", 1) ? "" : SPACE_IF_TALL) : "";
    return group(concat(before, formDoc(expression, "statement"), after));
  });
  return forced(joined(docs, LINE));
}

/** What follows `do`, up to the `end`. */
export function sectionsDoc(sections: readonly Tuple[]): Doc {
  return concatAll(
    sections.map(([key, body], i) => {
      const label = i === 0 ? "" : concat(LINE, (key as Atom).name);
      if (argsOf(body, "__block__", 0)) return label;
      const doc = isClauses(body!) ? group(clausesDoc(toArray(body)!.map(readClause))) : blockDoc(body!);
      return concat(label, nest(concat(LINE, doc), 2));
    }),
  );
}

function headDoc({ patterns, guard }: Clause, empty = "()"): Doc {
  const doc =
    patterns.length === 0 ? empty : group(commaSeparated(patterns.map((each) => formDoc(each, "bare_argument"))));
  if (guard === undefined) return doc;
  return group(concat(doc, strictBreak(), "when ", aligned(formDoc(guard, "bare_argument"))));
}

/** If one clause needs several lines, they all get them, with empty lines between. */
function clausesDoc(clauses: readonly Clause[]): Doc {
  const docs = clauses.map((clause) =>
    concat(headDoc(clause), " ->", nest(concat(strictBreak(), blockDoc(clause.body)), 2)),
  );
  return joined(docs, concat(ONE_EMPTY_LINE_AT_MOST, SPACE_IF_TALL, LINE));
}

export function fnDoc(forms: readonly Term[]): Doc {
  const clauses = forms.map(readClause);
  if (clauses.length > 1) return forced(concat("fn", nest(concat(LINE, group(clausesDoc(clauses))), 2), LINE, "end"));
  const clause = clauses[0]!;
  const bare = clause.patterns.length === 0 && clause.guard === undefined;
  const head = bare ? "fn ->" : concat("fn ", aligned(headDoc(clause)), " ->");
  return group(concat(head, nest(concat(strictBreak(), blockDoc(clause.body)), 2), strictBreak(), "end"));
}

/** `(a, b -> c)`, as in a typespec. */
export function typeClausesDoc(ast: Term): Doc {
  const clauses = toArray(ast)!.map(readClause);
  if (clauses.length > 1) return surround("(", forced(clausesDoc(clauses)), ")");
  const clause = clauses[0]!;
  const head = clause.patterns.length === 0 && clause.guard === undefined ? "->" : concat(headDoc(clause), " ->");
  return concat("(", aligned(group(concat(head, indent(concat(strictBreak(), blockDoc(clause.body)))))), ")");
}
