/** Kernel's macros that work in guards and patterns too, where they must expand differently. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import type { Blocking } from "../../../../runtime/stack.ts";
import { alias, Atom, FALSE, Float, isList, keywordGet, list, toArray, type Term } from "../../../../runtime/terms.ts";
import { argsOf, asVar, local, variable } from "../../../ast.ts";
import { showCode } from "../../../expand/diagnostics.ts";
import { KERNEL, type Env } from "../../../expand/env.ts";
import { expandFully } from "../../../expand/macros.ts";
import { blockingMacro, defmacro, quoted } from "../../../macro.ts";
import { argumentError } from "../../../struct.ts";

/** `test` may repeat its operand: outside a guard, that is evaluated once beforehand. */
export function testOf(env: Env, operand: Term, test: (value: Term) => Term): Term {
  return env.context === "guard" ? test(operand) : quoted`case ${operand} do value -> ${test(quoted`value`)} end`;
}

const isStruct = (x: Term): Term =>
  quoted`is_map(${x}) and is_map_key(${x}, :__struct__) and is_atom(:erlang.map_get(:__struct__, ${x}))`;
/** A name that is no atom makes `:fail` an operand, which raises. */
const isStructOf = (x: Term, name: Term): Term =>
  quoted`:erlang.andalso(:erlang.orelse(is_atom(${name}), :fail), ${isStruct(x)}) and :erlang.map_get(:__struct__, ${x}) === ${name}`;
const hasExceptionFlag = (x: Term): Term =>
  quoted`is_map_key(${x}, :__exception__) and :erlang.map_get(:__exception__, ${x}) === true`;

function* integerOf(p: Process, env: Env, ast: Term): Blocking {
  const expanded = yield* expandFully(p, ast, env);
  const [negated] = argsOf(expanded, "-", 1) ?? [];
  return typeof negated === "number" ? 0 - negated : expanded;
}

function* range(p: Process, env: Env, ...parts: Term[]): Blocking {
  const bounds: Term[] = [];
  for (const part of parts) bounds.push(yield* integerOf(p, env, part));
  const [first, last, given] = bounds as [Term, Term, Term?];
  if (
    bounds
      .slice(0, 2)
      .some((each) => each instanceof Atom || each instanceof Float || typeof each === "string" || isList(each))
  ) {
    throw argumentError(
      `ranges (first..last) expect both sides to be integers, got: ${showCode(first)}..${showCode(last)}`,
    );
  }
  const isLiteral = bounds.every((each) => typeof each === "number") && given !== 0;
  if (!isLiteral && env.context === undefined) return quoted`Range.new(unquote_splicing(${list(bounds)}))`;
  const unknownStep =
    env.context === "match"
      ? variable("_", KERNEL)
      : quoted`:erlang.map_get(${first} > ${last}, %{false: 1, true: -1})`;
  const step = given ?? (isLiteral ? (first > last ? -1 : 1) : unknownStep);
  return quoted`%{__struct__: Range, first: ${first}, last: ${last}, step: ${step}}`;
}

function inRange(x: Term, first: Term, last: Term, step: Term): Term {
  const up = quoted`${x} >= ${first} and ${x} <= ${last}`;
  const down = quoted`${x} <= ${first} and ${x} >= ${last}`;
  const within =
    typeof step === "number" ? (step > 0 ? up : down) : quoted`(${step} > 0 and ${up}) or (${step} < 0 and ${down})`;
  const test = quoted`is_integer(${x}) and ${within}`;
  return step === 1 || step === -1 ? test : quoted`${test} and rem(${x} - ${first}, ${step}) === 0`;
}

/** Beyond this, comparing one by one makes more code than it saves time. */
const MAX_UNROLLED = 12;

function* membership(p: Process, env: Env, left: Term, right: Term): Blocking {
  if (env.context === "match")
    throw argumentError("invalid expression in match, in is not allowed in patterns. Move it to a guard, after when");
  const collection = yield* expandFully(p, right, env);
  const items = toArray(collection);
  const [lastHead, tail] = argsOf(items?.at(-1), "|", 2) ?? [];
  const isPlain = (item: Term): boolean => typeof item !== "object" || item instanceof Atom;
  if (items !== undefined && (env.context === "guard" || (items.length <= MAX_UNROLLED && items.every(isPlain)))) {
    const rest = tail === undefined ? [] : [yield* membership(p, env, left, tail)];
    const heads = lastHead === undefined ? items : items.with(-1, lastHead);
    return testOf(env, left, (x) => anyOf([...heads.map((item) => quoted`:erlang."=:="(${x}, ${item})`), ...rest]));
  }
  const fields = list(argsOf(collection, "%{}") ?? []);
  const bounds = ["first", "last", "step"].map((key) => keywordGet(fields, key)!) as [Term, Term, Term];
  if (keywordGet(fields, "__struct__") === alias("Range") && (env.context === "guard" || bounds.every(isPlain))) {
    return testOf(env, left, (x) => inRange(x, ...bounds));
  }
  if (env.context === undefined) return quoted`Enum.member?(${collection}, ${left})`;
  throw argumentError(
    `invalid right argument for operator "in", it expects a compile-time proper list or compile-time range on the right side when used in guard expressions, got: ${showCode(right)}`,
  );
}

/** A balanced tree, so that a long list does not nest deeply. */
function anyOf(tests: readonly Term[]): Term {
  const half = tests.length >> 1;
  return half === 0
    ? (tests[0] ?? FALSE)
    : quoted`:erlang.orelse(${anyOf(tests.slice(0, half))}, ${anyOf(tests.slice(half))})`;
}

function concatenated(ast: Term): Term[] {
  const [left, right] = argsOf(ast, "<>", 2) ?? [];
  return left === undefined ? [ast] : [...concatenated(left), ...concatenated(right!)];
}

function* concatenate(p: Process, env: Env, left: Term, right: Term): Blocking {
  const operands = [...concatenated(left), ...concatenated(right)];
  const segments: Term[] = [];
  for (const [index, written] of operands.entries()) {
    const operand = env.context === "match" ? yield* expandFully(p, written, env) : written;
    if (typeof operand === "number" || operand instanceof Atom || operand instanceof Float || isList(operand)) {
      throw argumentError(`expected binary argument in <> operator but got: ${showCode(operand)}`);
    }
    const isPrefix = env.context === "match" && index < operands.length - 1;
    if (isPrefix && asVar(operand) !== undefined) {
      throw argumentError(
        `cannot perform prefix match because the left operand of <> has unknown size. It must be a literal binary or a pinned variable, got: ${showCode(operand)}`,
      );
    }
    const [pinned] = (isPrefix ? argsOf(operand, "^", 1) : undefined) ?? [];
    segments.push(
      local("::", [operand, pinned === undefined ? quoted`binary` : quoted`binary-size(byte_size(${pinned}))`]),
    );
  }
  return local("<<>>", segments);
}

export function defineGuards(m: ModuleBuilder): void {
  defmacro(m, "is_nil", [t.any], (_env, value) => quoted`${value} == nil`);
  defmacro(m, "is_struct", [t.any], (env, value) => testOf(env, value, isStruct));
  defmacro(m, "is_struct", [t.any, t.any], (env, value, name) => testOf(env, value, (x) => isStructOf(x, name)));
  defmacro(m, "is_non_struct_map", [t.any], (env, value) =>
    testOf(env, value, (x) => quoted`is_map(${x}) and not ${isStruct(x)}`),
  );
  defmacro(m, "is_exception", [t.any], (env, value) =>
    testOf(env, value, (x) => quoted`${isStruct(x)} and ${hasExceptionFlag(x)}`),
  );
  defmacro(m, "is_exception", [t.any, t.any], (env, value, name) =>
    testOf(env, value, (x) => quoted`${isStructOf(x, name)} and ${hasExceptionFlag(x)}`),
  );
  blockingMacro(m, "..", [], (p, env) => range(p, env, 0, -1, 1));
  blockingMacro(m, "..", [t.any, t.any], range);
  blockingMacro(m, "..//", [t.any, t.any, t.any], range);
  blockingMacro(m, "in", [t.any, t.any], membership);
  blockingMacro(m, "<>", [t.any, t.any], concatenate);
}
