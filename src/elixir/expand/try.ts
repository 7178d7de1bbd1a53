/** `try`. A `rescue` clause is a handler of errors that first turns the raw reason into an exception. */
import { nativeFun } from "../../runtime/native.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { alias, Atom, atom, bool, ERROR, toArray, type Term } from "../../runtime/terms.ts";
import { argsOf, asVar, variable, type Call } from "../ast.ts";
import { ANY, bind, clause, literal, read, type Clause, type Expr } from "../core.ts";
import { normalize } from "../lib/reporting/exception.ts";
import { isException, structName } from "../struct.ts";
import { expandArrows, readArrows, readBlocks, requireDo, type Arrow } from "./clauses.ts";
import { showCode } from "./diagnostics.ts";
import { KERNEL, type Variable } from "./env.ts";
import { expand, expandNested } from "./expression.ts";
import { expandFully, expandOnce } from "./macros.ts";
import { expandPatterns } from "./patterns.ts";
import { hiddenVariable, type Scope } from "./scope.ts";

export function* expandTry(s: Scope, { args: [options] }: Call): Blocking<Expr> {
  const blocks = readBlocks(s, options, "try", ["do", "rescue", "catch", "else", "after"]);
  const arrows = (key: string, ...arities: number[]): Arrow[] =>
    blocks.has(key) ? readArrows(s, blocks.get(key)!, "try", key, ...arities) : [];
  const body = yield* expandNested(s, requireDo(s, blocks, "try"));
  if (blocks.size === 1) throw s.error('missing :catch/:rescue/:after option in "try"');

  const outerTrace = s.stacktrace;
  const trace = (s.stacktrace = hiddenVariable());
  const handlers: Clause[] = [];
  for (const arrow of arrows("rescue", 1)) handlers.push(yield* s.nested(() => expandRescue(s, arrow, trace)));
  for (const caught of yield* expandArrows(s, arrows("catch", 1, 2))) {
    const patterns = caught.patterns.length === 1 ? [literal(atom("throw")), ...caught.patterns] : caught.patterns;
    handlers.push({ ...caught, patterns: [...patterns, bind(trace)] });
  }
  s.stacktrace = outerTrace;

  const otherwise = yield* expandArrows(s, arrows("else", 1));
  const after = blocks.has("after") ? yield* expandNested(s, blocks.get("after")!) : undefined;
  return { type: "try", body, handlers, otherwise, after, line: s.line };
}

const ERLANG_ERROR = alias("ErlangError");

function* expandRescue(s: Scope, { params: [head], guards, body }: Arrow, trace: Variable): Blocking<Clause> {
  const { name, wanted } = yield* readRescue(s, head!);
  if (guards.length > 0) throw s.error(`invalid "rescue" clause: it takes no guard. Use catch to match with one`);
  const reason = hiddenVariable();
  const { line } = s;
  const given = [read(reason), read(trace)];
  const accepts = nativeFun(2, (p, raw, stacktrace) =>
    bool(
      (wanted!.includes(ERLANG_ERROR) && !isException(raw)) ||
        wanted!.includes(structName(normalize(p, raw, stacktrace))!),
    ),
  );
  const [pattern] = yield* expandPatterns(s, [name]);
  const exception: Expr = { type: "invoke", fun: literal(nativeFun(2, normalize)), args: given, line };
  const binding: Expr[] = pattern === ANY ? [] : [{ type: "match", pattern: pattern!, value: exception, line }];
  return clause(
    [literal(ERROR), bind(reason), bind(trace)],
    { type: "block", body: [...binding, yield* expand(s, body)] },
    wanted === undefined ? [] : [{ type: "invoke", fun: literal(accepts), args: given, line }],
  );
}

/** `name`, `Module`, `[Module]` or `name in ...`. With no `wanted`, any exception will do. */
function* readRescue(s: Scope, head: Term): Blocking<{ readonly name: Term; readonly wanted: Atom[] | undefined }> {
  const expanded = argsOf(head, "in", 2) === undefined ? yield* expandOnce(s.p, head, s.here) : head;
  if (expanded !== head) return yield* readRescue(s, expanded);
  const isName = (ast: Term | undefined): boolean => asVar(ast) !== undefined && asVar(ast)?.name.name !== "__MODULE__";
  if (isName(head)) return { name: head, wanted: undefined };
  const [name = variable("_", KERNEL), modules = head] = argsOf(head, "in", 2) ?? [];
  if (asVar(modules)?.name.name === "_") return { name, wanted: undefined };
  const listed = yield* expandFully(s.p, modules, s.here);
  const wanted: Term[] = [];
  for (const each of toArray(listed) ?? [listed]) wanted.push(yield* expandFully(s.p, each, s.here));
  if (isName(name) && wanted.every((each) => each instanceof Atom)) return { name, wanted };
  throw s.error(
    `invalid "rescue" clause. The clause should match on an alias, a variable or be in the "var in [alias]" format, got: ${showCode(head)}`,
  );
}
