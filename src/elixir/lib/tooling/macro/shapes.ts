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
import { OK, Pid, toArray, type Term } from "../../../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar } from "../../../ast.ts";
import { unescape } from "../../../syntax/escapes.ts";
import { astToString } from "../../../syntax/print.ts";
import { pipeInto, pipeStages } from "../../core/kernel/control_flow.ts";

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

/** Puts `value` among the arguments of `into`, if `|>` would take that for a call. */
function pipe(value: Term, into: Term, position: number): Term {
  const { target, meta, args } = asCall(pipeInto(value, into))!;
  return [target, meta, list(args.slice(1).toSpliced(position < 0 ? args.length + position : position, 0, value))];
}

export function isQuotedLiteral(ast: Term): boolean {
  const parts = ["__aliases__", "%", "%{}", "{}"].map((name) => argsOf(ast, name)).find(Boolean);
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
  m.pure("unpipe", [t.any], (ast) => list(pipeStages(ast).map((step) => [step, 0])));
  m.pure("pipe", [t.any, t.any, t.int], pipe);
  m.pure("quoted_literal?", [t.any], (ast) => bool(isQuotedLiteral(ast)));
  m.pure("validate", [t.any], (ast) => {
    const invalid = findInvalid(ast);
    return invalid === undefined ? OK : [ERROR, invalid];
  });
  m.pure("unescape_string", [t.binary], unescape);
}
