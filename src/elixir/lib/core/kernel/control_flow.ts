/** Kernel's macros for branching, piping and raising, and for variables. */
import { error } from "../../../../runtime/errors.ts";
import { nativeFun, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, type Blocking } from "../../../../runtime/stack.ts";
import {
  Atom,
  atom,
  EMPTY,
  isTuple,
  keywordGet,
  list,
  NIL,
  toArray,
  TRUE,
  type Term,
} from "../../../../runtime/terms.ts";
import { argsOf, asCall, asVar, metaOf } from "../../../ast.ts";
import { compileError, showCode } from "../../../expand/diagnostics.ts";
import type { Env } from "../../../expand/env.ts";
import { expandFully } from "../../../expand/macros.ts";
import { variableAst } from "../../../expand/scope.ts";
import { atRunTime, blockingMacro, defmacro, quoted } from "../../../macro.ts";
import { argumentError, exception, isException } from "../../../struct.ts";
import { show } from "../../reporting/inspect.ts";

/** Refuses a macro in a pattern or a guard, where its expansion would give a puzzling error. */
function bodyOnly(env: Env, name: string): void {
  if (env.context === "match")
    throw argumentError(
      `invalid expression in match, ${name} is not allowed in patterns such as function clauses, case clauses or on the left side of the = operator`,
    );
  if (env.context === "guard") {
    const instead = new Map([
      ["&&", "and"],
      ["||", "or"],
      ["!", "not"],
    ]).get(name);
    throw argumentError(
      `invalid expression in guard, ${name} is not allowed in guards${instead ? `. Use "${instead}" instead` : ""}`,
    );
  }
}

function branches(env: Env, name: string, options: Term): readonly [Term, Term] {
  bodyOnly(env, name);
  const keys = toArray(options)?.map((entry) => (isTuple(entry, 2) && entry[0] instanceof Atom ? entry[0].name : "?"));
  if (!["do", "do,else", "else,do"].includes(String(keys)))
    throw argumentError(`invalid or duplicate keys for ${name}, only "do" and an optional "else" are permitted`);
  return [keywordGet(options, "do")!, keywordGet(options, "else") ?? NIL];
}

/** Books on macros print these expansions, so they have the shape that Elixir gives them. */
const choose = (condition: Term, truthy: Term, falsy: Term, truthyPattern = quoted`_`): Term =>
  quoted`case ${condition} do
    x when Kernel.in(x, [false, nil]) -> ${falsy}
    ${truthyPattern} -> ${truthy}
  end`;

function strictBoolean(env: Env, name: "and" | "or", left: Term, right: Term): Term {
  if (env.context === "match") bodyOnly(env, name);
  if (env.context === "guard")
    return name === "and" ? quoted`:erlang.andalso(${left}, ${right})` : quoted`:erlang.orelse(${left}, ${right})`;
  return quoted`case ${left} do
    false -> ${name === "and" ? atom("false") : right}
    true -> ${name === "and" ? right : TRUE}
    other -> :erlang.error({:badbool, ${atom(name)}, other})
  end`;
}

export function pipeStages(ast: Term): Term[] {
  const [left, right] = argsOf(ast, "|>", 2) ?? [];
  return left === undefined ? [ast] : [...pipeStages(left), ...pipeStages(right!)];
}

const UNPIPEABLE = new Set(["&", "fn", "{}", "%{}", "%", "<<>>", "__aliases__", "__block__"]);

export function pipeInto(value: Term, stage: Term): Term {
  const call = asCall(stage);
  const target = asVar(stage)?.name ?? call?.target;
  const name = target instanceof Atom ? target.name : "";
  if (name === "fn")
    throw argumentError(
      `cannot pipe ${showCode(value)} into an anonymous function without calling it; pipe into then/2 instead`,
    );
  if (target === undefined || UNPIPEABLE.has(name) || /^[^\p{L}_]/u.test(name)) {
    throw argumentError(
      `cannot pipe ${showCode(value)} into ${showCode(stage)}, can only pipe into local calls foo(), remote calls Foo.bar() or anonymous function calls foo.()`,
    );
  }
  return [target, metaOf(stage), list([value, ...(call?.args ?? [])])];
}

/** What `raise/1` makes of a message, a module or an exception. */
function* toException(p: Process, given: Term): Blocking {
  if (typeof given === "string") return exception("RuntimeError", { message: given }).reason;
  if (given instanceof Atom) return apply(p, given, atom("exception"), [EMPTY]) ?? (yield);
  if (isException(given)) return given;
  throw argumentError(
    `raise/1 and reraise/2 expect a module name, string or exception as the first argument, got: ${show(given)}`,
  );
}

const PAD = nativeFun(2, (_p, values, count) => {
  const items = values === NIL ? [] : toArray(values);
  if (items === undefined) throw error(atom("function_clause"));
  return list(Array.from({ length: Number(count) }, (_, index) => items[index] ?? NIL));
});

export function defineControlFlow(m: ModuleBuilder): void {
  defmacro(m, "if", [t.any, t.any], (env, condition, options) => choose(condition, ...branches(env, "if", options)));
  defmacro(m, "unless", [t.any, t.any], (env, condition, options) => {
    const [body, otherwise] = branches(env, "unless", options);
    return quoted`if ${condition}, do: ${otherwise}, else: ${body}`;
  });
  defmacro(m, "!", [t.any], (env, value) => {
    bodyOnly(env, "!");
    return choose(value, atom("false"), TRUE);
  });
  defmacro(m, "&&", [t.any, t.any], (env, left, right) => {
    bodyOnly(env, "&&");
    return choose(left, right, quoted`x`);
  });
  defmacro(m, "||", [t.any, t.any], (env, left, right) => {
    bodyOnly(env, "||");
    return choose(left, quoted`x`, right, quoted`x`);
  });
  defmacro(m, "and", [t.any, t.any], (env, left, right) => strictBoolean(env, "and", left, right));
  defmacro(m, "or", [t.any, t.any], (env, left, right) => strictBoolean(env, "or", left, right));
  defmacro(m, "match?", [t.any, t.any], (env, pattern, value) => {
    bodyOnly(env, "match?");
    return quoted`case ${value} do
      ${pattern} -> true
      _ -> false
    end`;
  });
  defmacro(
    m,
    "destructure",
    [t.list, t.any],
    (_env, left, right) => quoted`${left} = ${PAD}.(${right}, ${toArray(left)!.length})`,
  );

  defmacro(m, "|>", [t.any, t.any], (_env, left, right) => pipeStages(right).reduce(pipeInto, left));
  defmacro(m, "then", [t.any, t.any], (_env, value, fun) => quoted`${fun}.(${value})`);
  defmacro(m, "tap", [t.any, t.any], (_env, value, fun) => quoted`(value = ${value}; ${fun}.(value); value)`);
  defmacro(m, "to_string", [t.any], (_env, value) => quoted`String.Chars.to_string(${value})`);
  for (const name of ["to_charlist", "to_char_list"])
    defmacro(m, name, [t.any], (_env, value) => quoted`List.Chars.to_charlist(${value})`);

  defmacro(m, "raise", [t.any], (_env, given) => quoted`:erlang.error(${atRunTime([given], toException)})`);
  defmacro(m, "raise", [t.any, t.any], (_env, module, fields) => quoted`:erlang.error(${module}.exception(${fields}))`);
  defmacro(
    m,
    "reraise",
    [t.any, t.any],
    (_env, given, trace) => quoted`:erlang.raise(:error, ${atRunTime([given], toException)}, ${trace})`,
  );
  defmacro(
    m,
    "reraise",
    [t.any, t.any, t.any],
    (_env, module, fields, trace) => quoted`:erlang.raise(:error, ${module}.exception(${fields}), ${trace})`,
  );

  blockingMacro(m, "var!", [t.any, t.optional(t.any, NIL)], function* (p, env, ast, given) {
    const source = asVar(ast);
    const context = yield* expandFully(p, given, env);
    if (source === undefined) throw argumentError(`expected a variable to be given to var!, got: ${showCode(ast)}`);
    if (!(context instanceof Atom))
      throw compileError(env, `expected var! context to expand to an atom, got: ${showCode(given)}`);
    return [source.name, list([[atom("generated"), TRUE]]), context];
  });
  defmacro(m, "alias!", [t.any], (_env, ast) => {
    const segments = argsOf(ast, "__aliases__");
    return segments === undefined ? ast : [atom("__aliases__"), EMPTY, list(segments)];
  });
  defmacro(m, "binding", [t.optional(t.any, NIL)], (env, context) => {
    const visible = [...env.variables.values()].filter((each) => each.context === context);
    return list(
      visible.sort((a, b) => (a.name.name < b.name.name ? -1 : 1)).map((each) => [each.name, variableAst(each)]),
    );
  });
}
