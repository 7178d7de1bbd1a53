/** The assertions that are functions, and the functions that the macros expand to. */
import { asRaised, Raised } from "../../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { apply, call0, type Blocking } from "../../../../../runtime/stack.ts";
import { alias, Atom, atom, bool, compare, equals, FALSE, isTuple, list, NIL } from "../../../../../runtime/terms.ts";
import {
  toArray,
  toText,
  TRUE,
  truthy,
  type Binary,
  type Term,
  type TermMap,
  type Tuple,
} from "../../../../../runtime/terms.ts";
import { argsOf } from "../../../../ast.ts";
import { argumentError, structName } from "../../../../struct.ts";
import { astToString } from "../../../../syntax/print.ts";
import { messageOf, normalize } from "../../../reporting/exception.ts";
import { inspect, inspectPlain } from "../../../reporting/inspect.ts";
import { option } from "../suite.ts";
import { assertionError, type AssertionFields } from "./error.ts";

const ASSERTION_ERROR = alias("ExUnit.AssertionError");
const MAILBOX_SHOWN = 10;
const kind = t.oneOf("assert", "refute");

/** The comparisons that fail on two equal values, where showing both would tell nothing. */
const FAIL_ON_EQUAL = { assert: ["<", ">", "!=", "!=="], refute: ["<=", ">=", "==", "===", "=~"] };

function* erlang(p: Process, name: string, ...args: Term[]): Blocking {
  return apply(p, atom("erlang"), atom(name), args) ?? (yield);
}

/** A message, or the fields of the error. */
function failure(given: Term): Raised {
  const pairs = toArray(given)?.filter((pair): pair is Tuple => isTuple(pair, 2));
  if (pairs === undefined) return assertionError({ message: given });
  return assertionError(
    Object.fromEntries(pairs.map(([key, value]) => [(key as Atom).name, value])) as AssertionFields,
  );
}

function* pinnedText(p: Process, pins: Term): Blocking<Binary> {
  let text = "";
  for (const [name, value] of toArray(pins) as Tuple[]) {
    text += `\n  ${astToString([name!, list([]), NIL])} = ${yield* inspect(p, value!)}`;
  }
  return text && `\nThe following variables were pinned:${text}`;
}

function* notReceived(p: Process, custom: Term, timeout: Term, pins: Term, expr: Term): Blocking<never> {
  if (truthy(custom)) throw assertionError({ message: custom });
  const { size } = p.mailbox;
  const latest = p.mailbox.toArray().slice(-MAILBOX_SHOWN).reverse();
  const mailbox =
    size === 0
      ? "The process mailbox is empty."
      : `Showing ${latest.length} of ${size} message${size === 1 ? "" : "s"} in the mailbox`;
  throw assertionError({
    message: `Assertion failed, no matching message after ${inspectPlain(timeout)}ms${yield* pinnedText(p, pins)}\n${mailbox}`,
    left: patternIn(expr),
    expr,
    context: [atom("mailbox"), pins, list(latest)],
  });
}

function patternIn(expr: Term): Term {
  return argsOf(expr, ((expr as Tuple)[0] as Atom).name)![0]!;
}

export function expansions(m: ModuleBuilder): void {
  m.blocking("__truth__", [kind, t.any, t.any, t.any], function* (p, which, value, args, expr) {
    if (truthy(value) === (which === "assert")) return value;
    const message = `Expected ${which === "assert" ? "truthy" : "false or nil"}, got ${yield* inspect(p, value)}`;
    throw assertionError({ message, args, expr });
  });
  m.pure("__compare__", [kind, t.atom, t.any, t.any, t.any, t.any], (which, operator, holds, left, right, expr) => {
    if (truthy(holds) === (which === "assert")) return bool(which === "assert");
    const message = `${which === "assert" ? "Assertion" : "Refute"} with ${operator.name} failed`;
    if (FAIL_ON_EQUAL[which].includes(operator.name) && equals(left, right)) {
      throw assertionError({ message: `${message}, both sides are exactly equal`, left, expr });
    }
    const strict = operator.name === "===" || operator.name === "!==";
    throw assertionError({ message, left, right, expr, context: atom(strict ? "===" : "==") });
  });
  m.blocking("__mismatch__", [t.binary, t.any, t.list, t.any, t.any], function* (p, words, left, pins, right, expr) {
    const message = words + (yield* pinnedText(p, pins));
    throw assertionError({ message, left, right, expr, context: [atom("match"), pins] });
  });
  m.def("__timeout__", [t.any, t.atom], (p, given, key) => {
    const timeout = given === NIL ? option(p, key.name) : given;
    if (t.nonNegative.read(timeout) !== undefined) return timeout;
    throw argumentError(`timeout must be a non-negative integer, got: ${toText(inspectPlain(timeout))}`);
  });
  m.blocking("__not_received__", [t.any, t.any, t.list, t.any], notReceived);
  m.blocking("__received__", [t.any, t.any, t.any], function* (p, custom, received, expr) {
    if (truthy(custom)) throw assertionError({ message: custom });
    const matched = astToString(patternIn(expr));
    throw assertionError({
      message: `Unexpectedly received message ${yield* inspect(p, received)} (which matched ${matched})`,
    });
  });
  m.blocking("__catch__", [t.atom, t.fun(0)], function* (p, wanted, fun) {
    const raised = yield* raisedBy(p, fun);
    if (raised === undefined) throw assertionError({ message: `Expected to catch ${wanted.name}, got nothing` });
    if (raised.kind !== wanted.name || structName(raised.reason) === ASSERTION_ERROR) throw raised;
    return raised.reason;
  });
}

function* raisedBy(p: Process, fun: Term): Blocking<Raised | undefined> {
  try {
    void (call0(p, fun) ?? (yield));
    return undefined;
  } catch (thrown) {
    return asRaised(thrown);
  }
}

/** The exception that a fun raises, and where; a throw or an exit goes on its way. */
export function* rescue(p: Process, fun: Term): Blocking<{ error: TermMap; raised: Raised } | undefined> {
  const raised = yield* raisedBy(p, fun);
  if (raised !== undefined && raised.kind !== "error") throw raised;
  return raised && { error: normalize(p, raised.reason, raised.stacktrace) as TermMap, raised };
}

function* assertRaise(p: Process, module: Atom, fun: Term): Blocking<TermMap> {
  const expected = `Expected exception ${inspectPlain(module)}`;
  const outcome = yield* rescue(p, fun);
  if (outcome === undefined) throw assertionError({ message: `${expected} but nothing was raised` });
  const { error, raised } = outcome;
  const actual = structName(error)!;
  if (actual === module) return error;
  if (actual === ASSERTION_ERROR) throw raised;
  const message = `${expected} but got ${inspectPlain(actual)} (${yield* messageOf(p, error)})`;
  throw Raised.withTrace("error", assertionError({ message }).reason, raised.stacktrace);
}

function* assertRaiseWith(p: Process, module: Atom, wanted: Term, fun: Term): Blocking {
  const error = yield* assertRaise(p, module, fun);
  const actual = yield* messageOf(p, error);
  const matches =
    typeof wanted === "string"
      ? actual === wanted
      : truthy(apply(p, alias("Regex"), atom("match?"), [wanted, actual]) ?? (yield));
  if (matches) return error;
  const sides = `expected:\n  ${yield* inspect(p, wanted)}\nactual:\n  ${yield* inspect(p, actual)}`;
  throw assertionError({ message: `Wrong message for ${inspectPlain(module)}\n${sides}` });
}

function* checkDelta(p: Process, within: boolean, left: Term, right: Term, delta: Term, custom: Term): Blocking {
  if (within && compare(delta, 0) < 0) {
    throw argumentError(`delta must always be a positive number, got: ${toText(inspectPlain(delta))}`);
  }
  const difference = yield* erlang(p, "abs", yield* erlang(p, "-", left, right));
  if (within ? compare(difference, delta) <= 0 : compare(difference, delta) >= 0) return bool(within);
  const [a, b, gap, limit] = [left, right, difference, delta].map((number) => inspectPlain(number));
  const bound = within ? "less than or equal to" : "more than";
  const usual = `Expected the difference between ${a} and ${b} (${gap}) to be ${bound} ${limit}`;
  if (typeof custom !== "string") throw assertionError({ message: usual });
  throw assertionError({
    message: within ? custom : `${custom} (difference between ${a} and ${b} is less than ${limit})`,
  });
}

export function assertionFunctions(m: ModuleBuilder): void {
  const explanation = t.param("not a message", (term) => t.binary.read(term) ?? t.list.read(term));
  m.pure("assert", [t.any, explanation], (value, message) => {
    if (!truthy(value)) throw failure(message);
    return TRUE;
  });
  m.pure("refute", [t.any, explanation], (value, message) => {
    if (truthy(value)) throw failure(message);
    return FALSE;
  });
  m.pure("flunk", [t.optional(t.binary, "Flunked!")], (message) => {
    throw assertionError({ message });
  });
  m.blocking("assert_raise", [t.atom, t.fun()], assertRaise);
  m.blocking("assert_raise", [t.atom, t.any, t.fun()], assertRaiseWith);
  const deltas = [t.any, t.any, t.any, t.optional(t.any, NIL)] as const;
  m.blocking("assert_in_delta", deltas, (p, ...args) => checkDelta(p, true, ...args));
  m.blocking("refute_in_delta", deltas, (p, ...args) => checkDelta(p, false, ...args));
}
