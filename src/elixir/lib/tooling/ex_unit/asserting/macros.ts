/** The assertions that read their argument's source, so that a failure can show its parts. */
import { nativeFun, type ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import type { Blocking } from "../../../../../runtime/stack.ts";
import { alias, Atom, atom, EMPTY, equals, isTagged, list, NIL, toArray, TRUE } from "../../../../../runtime/terms.ts";
import type { Term } from "../../../../../runtime/terms.ts";
import { argsOf, asCall, asVar, block, local, mapChildren, variable, withMeta } from "../../../../ast.ts";
import type { Env } from "../../../../expand/env.ts";
import { expandOnce } from "../../../../expand/macros.ts";
import { blockingMacro, defmacro, quoted } from "../../../../macro.ts";
import { isOperator, isSpecialForm } from "../../macro/naming.ts";
import { isQuotedLiteral } from "../../macro/shapes.ts";
import { preorder } from "../../macro/walking.ts";
import { NO_VALUE } from "./error.ts";

type Kind = "assert" | "refute";

const COMPARISONS = ["==", "!=", "===", "!==", "<", ">", "<=", ">=", "=~", "in"];

/** The form that evaluates to this form. A fun holds it, since an escaped copy would double the code to compile. */
export function escaped(ast: Term): Term {
  return [local(".", [nativeFun(0, () => ast)]), EMPTY, EMPTY];
}

export function withoutLine(meta: Term): Term {
  return list(toArray(meta)!.filter((entry) => !isTagged(entry, atom("line"), 2)));
}

/** A copy of a pattern whose variables draw no warning if they go unused. */
function silenced(pattern: Term): Term {
  const found = asVar(pattern);
  return found ? [found.name, withMeta(found.meta, "generated", TRUE), found.context] : mapChildren(pattern, silenced);
}

/** The keyword list of a pattern's pinned variables. */
function pinsOf(pattern: Term): Term {
  const pinned = preorder(pattern).flatMap((node) => argsOf(node, "^", 1) ?? []);
  return list([...new Map(pinned.flatMap((each) => (asVar(each) ? [[asVar(each)!.name, each] as const] : [])))]);
}

/** Matches as `=` does, but fails as an assertion. The match is tried first, then made for its bindings. */
export function assertMatch(pattern: Term, value: Term, code: Term, check: (value: Term) => Term = (v) => v): Term {
  const right = variable("right", alias("ExUnit.Assertions"));
  return quoted`
    ${right} = ${value}
    case ${right} do
      ${silenced(pattern)} -> ${check(right)}
      _ -> ExUnit.Assertions.__mismatch__("match (=) failed", ${escaped(pattern)}, ${pinsOf(pattern)}, ${right}, ${code})
    end
    ${pattern} = ${right}
  `;
}

function assertMatches(kind: Kind, pattern: Term, value: Term, code: Term): Term {
  const message = kind === "assert" ? "match (match?) failed" : "match (match?) succeeded, but should have failed";
  const fail = quoted`ExUnit.Assertions.__mismatch__(${message}, ${escaped(pattern)}, ${pinsOf(pattern)}, right, ${code})`;
  const [matched, otherwise] = kind === "assert" ? [TRUE, fail] : [fail, atom("false")];
  return quoted`
    right = ${value}
    case right do
      ${pattern} -> ${matched}
      _ -> ${otherwise}
    end
  `;
}

function assertComparison(kind: Kind, operator: string, [left, right]: readonly Term[], code: Term): Term {
  const holds = operator === "in" ? quoted`Enum.member?(right, left)` : local(operator, [quoted`left`, quoted`right`]);
  return quoted`
    left = ${left!}
    right = ${right!}
    ExUnit.Assertions.__compare__(${atom(kind)}, ${atom(operator)}, ${holds}, left, right, ${code})
  `;
}

/** Whether a form calls a function with arguments whose values the source does not show. */
function* hasHiddenArguments(p: Process, env: Env, ast: Term): Blocking<boolean> {
  const call = asCall(ast);
  if (call === undefined || call.args.every(isQuotedLiteral)) return false;
  const { target, args } = call;
  if (target instanceof Atom && (isSpecialForm(target.name, args.length) || isOperator(target.name, args.length)))
    return false;
  return equals(yield* expandOnce(p, ast, env), ast);
}

function* assertion(p: Process, env: Env, kind: Kind, ast: Term): Blocking {
  const code = escaped(local(kind, [ast]));
  const truth = (value: Term, args: Term = NO_VALUE): Term =>
    quoted`ExUnit.Assertions.__truth__(${atom(kind)}, ${value}, ${args}, ${code})`;
  const [pattern, value] = argsOf(ast, "=", 2) ?? [];
  if (pattern !== undefined && kind === "assert") return assertMatch(pattern, value!, code, truth);
  const matching = argsOf(ast, "match?", 2);
  if (matching !== undefined) return assertMatches(kind, matching[0]!, matching[1]!, code);
  const operator = COMPARISONS.find((name) => argsOf(ast, name, 2));
  if (operator !== undefined) return assertComparison(kind, operator, argsOf(ast, operator)!, code);
  if (!(yield* hasHiddenArguments(p, env, ast))) return truth(ast);
  const { target, meta, args } = asCall(ast)!;
  const names = args.map((_, i) => variable(`arg${i + 1}`, alias("ExUnit.Assertions")));
  const bindings = args.map((arg, i) => local("=", [names[i]!, arg]));
  // A node with a line counts as the caller's own code, in which this macro's variables would not be found.
  return block([...bindings, truth([target, withoutLine(meta), list(names)], list(names))]);
}

/** The head of a `receive` clause that also binds the whole message to `message`. */
function receiveHead(pattern: Term): { readonly head: Term; readonly unguarded: Term } {
  const [unguarded = pattern, guard] = argsOf(pattern, "when", 2) ?? [];
  const whole = quoted`${silenced(unguarded)} = message`;
  return { head: guard === undefined ? whole : local("when", [whole, guard]), unguarded };
}

function assertReceive(name: string, pattern: Term, timeout: Term, failure: Term): Term {
  const { head, unguarded } = receiveHead(pattern);
  return quoted`
    timeout = ExUnit.Assertions.__timeout__(${timeout}, :assert_receive_timeout)
    received =
      receive do
        ${head} -> message
      after
        timeout ->
          ExUnit.Assertions.__not_received__(${failure}, timeout, ${pinsOf(pattern)}, ${escaped(local(name, [pattern]))})
      end
    ${silenced(unguarded)} = received
  `;
}

function refuteReceive(name: string, pattern: Term, timeout: Term, failure: Term): Term {
  return quoted`
    receive do
      ${receiveHead(pattern).head} -> ExUnit.Assertions.__received__(${failure}, message, ${escaped(local(name, [pattern]))})
    after
      ExUnit.Assertions.__timeout__(${timeout}, :refute_receive_timeout) -> false
    end
  `;
}

export function assertionMacros(m: ModuleBuilder): void {
  const optional = t.optional(t.any, NIL);
  for (const [kind, receiving] of [
    ["assert", assertReceive],
    ["refute", refuteReceive],
  ] as const) {
    blockingMacro(m, kind, [t.any], (p, env, ast) => assertion(p, env, kind, ast));
    defmacro(m, `${kind}_receive`, [t.any, optional, optional], (_env, pattern, timeout, failure) =>
      receiving(`${kind}_receive`, pattern, timeout, failure),
    );
    defmacro(m, `${kind}_received`, [t.any, optional], (_env, pattern, failure) =>
      receiving(`${kind}_received`, pattern, 0, failure),
    );
  }
  for (const kind of ["throw", "exit", "error"]) {
    defmacro(
      m,
      `catch_${kind}`,
      [t.any],
      (_env, ast) => quoted`ExUnit.Assertions.__catch__(${atom(kind)}, fn -> ${ast} end)`,
    );
  }
}
