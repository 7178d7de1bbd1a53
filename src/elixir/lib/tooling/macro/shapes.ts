/** `Macro`'s functions that take a quoted form apart, check it or print it. */
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import {
  Atom,
  bool,
  EMPTY,
  ERROR,
  Fun,
  isBitstring,
  isList,
  isNumber,
  isTuple,
  list,
} from "../../../../runtime/terms.ts";
import { OK, Pid, toArray, toText, type Term } from "../../../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar } from "../../../ast.ts";
import { argumentError } from "../../../struct.ts";
import { unescape } from "../../../syntax/escapes.ts";
import { BINARY_OPERATORS, UNARY_OPERATORS } from "../../../syntax/operators.ts";
import { astToString } from "../../../syntax/print.ts";

const NOT_CALLS = new Set("{} %{} % <<>> __aliases__ & unquote unquote_splicing".split(" "));

function decomposeCall(ast: Term): Term {
  const remote = asRemote(ast);
  if (remote !== undefined) {
    const { receiver, name, args } = remote;
    return isTuple(receiver) || receiver instanceof Atom ? [receiver, name, list(args)] : ERROR;
  }
  const variable = asVar(ast);
  if (variable !== undefined) return [variable.name, EMPTY];
  const call = asCall(ast);
  return call?.target instanceof Atom && call.target.name !== "{}" ? [call.target, list(call.args)] : ERROR;
}

function unpipe(ast: Term): Term[] {
  return argsOf(ast, "|>", 2)?.flatMap(unpipe) ?? [ast];
}

/** Puts `value` among the arguments of `into`. */
function pipe(value: Term, into: Term, position: number): Term {
  const variable = asVar(into);
  if (variable !== undefined) return [variable.name, variable.meta, list([value])];
  const call = asCall(into);
  const name = call?.target instanceof Atom ? call.target.name : "";
  const refuse = (why: string): never => {
    throw argumentError(`cannot pipe ${toText(astToString(value))} into ${why}`);
  };
  if (name === "fn") refuse("an anonymous function without calling it; use Kernel.then/2 instead");
  const shown = (): string => toText(astToString(into));
  if (call === undefined || NOT_CALLS.has(name)) {
    return refuse(
      `${shown()}, can only pipe into local calls foo(), remote calls Foo.bar() or anonymous function calls foo.()`,
    );
  }
  const { target, meta, args } = call;
  if (args.length === 1 && UNARY_OPERATORS.has(name))
    refuse(`${shown()}, the :${name} operator can only take one argument`);
  if (args.length === 2 && BINARY_OPERATORS.has(name)) {
    refuse(`${shown()}, the :${name} operator can only take two arguments`);
  }
  return [target, meta, list(args.toSpliced(position < 0 ? args.length + 1 + position : position, 0, value))];
}

export function isQuotedLiteral(ast: Term): boolean {
  const parts = ["__aliases__", "%", "%{}", "{}"].flatMap((name) => [argsOf(ast, name)]).find(Boolean);
  const children = parts ?? (isTuple(ast, 2) ? ast : toArray(ast));
  return children?.every(isQuotedLiteral) ?? (ast instanceof Atom || isNumber(ast) || typeof ast === "string");
}

/** The first part of a term that cannot be in a quoted form. */
function findInvalid(ast: Term): Term | undefined {
  if (isTuple(ast, 3) && isList(ast[1]) && (ast[2] instanceof Atom || isList(ast[2])))
    return findInvalid([ast[0], ast[2]]);
  const children = isTuple(ast, 2) ? ast : toArray(ast);
  if (children !== undefined) return children.map(findInvalid).find((invalid) => invalid !== undefined);
  const valid = ast instanceof Atom || isNumber(ast) || isBitstring(ast) || ast instanceof Pid;
  return valid || (ast instanceof Fun && ast.origin.external) ? undefined : ast;
}

export function shapes(m: ModuleBuilder): void {
  m.pure("to_string", [t.any], (ast) => astToString(ast));
  m.pure("decompose_call", [t.any], decomposeCall);
  m.pure("unpipe", [t.any], (ast) => list(unpipe(ast).map((step) => [step, 0])));
  m.pure("pipe", [t.any, t.any, t.int], pipe);
  m.pure("quoted_literal?", [t.any], (ast) => bool(isQuotedLiteral(ast)));
  m.pure("validate", [t.any], (ast) => {
    const invalid = findInvalid(ast);
    return invalid === undefined ? OK : [ERROR, invalid];
  });
  m.pure("unescape_string", [t.binary], unescape);
}
