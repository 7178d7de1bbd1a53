/** The `&` operator. */
import type { Blocking } from "../../runtime/stack.ts";
import { Atom, atom, EMPTY, isList, isTuple, keyword, list, NIL, type Term } from "../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar, local, mapChildren, type Call } from "../ast.ts";
import { literal, remoteCall, type Expr } from "../core.ts";
import { ERLANG, erlangName } from "../operators.ts";
import { noteLocal, remoteMacro, superName } from "./calls.ts";
import { showCode } from "./diagnostics.ts";
import { expand } from "./expression.ts";
import { expandFully, resolveLocal } from "./macros.ts";
import type { Scope } from "./scope.ts";

export function* expandCapture(s: Scope, { args: [body = NIL] }: Call): Blocking<Expr> {
  if (typeof body === "number") throw s.error(`capture argument &${body} must be used within the capture operator &`);
  const counter = s.p.runtime.nextId();
  const parameter = (position: number): Term => [atom(`&${position}`), keyword({ counter }), NIL];
  const closure = (arity: number, use: (parameters: Term[]) => Term): Blocking<Expr> => {
    const parameters = Array.from({ length: arity }, (_, index) => parameter(index + 1));
    return expand(s, local("fn", [local("->", [list(parameters), use(parameters)])]));
  };

  const [named, arity] = argsOf(body, "/", 2) ?? [];
  const isNamed =
    asVar(named) !== undefined || (asRemote(named)?.args.length === 0 && positionsIn(s, named!).size === 0);
  if (isTuple(named, 3) && isNamed && typeof arity === "number") {
    if (arity > 255) throw s.error(`invalid arity for &, expected a number between 0 and 255, got: ${arity}`);
    const direct = yield* captureByName(s, named, arity);
    return (
      direct ?? (yield* closure(arity, (parameters) => [named[0], asVar(named) ? named[1] : EMPTY, list(parameters)]))
    );
  }

  const positions = positionsIn(s, body);
  if (positions.size === 0 || (!isTuple(body) && !isList(body))) {
    throw s.error(
      `invalid args for &, expected &Module.name/arity, &name/arity or an expression that uses &1, got: ${showCode(body)}`,
    );
  }
  const last = Math.max(...positions);
  for (let position = 1; position < last; position++) {
    if (!positions.has(position))
      throw s.error(
        `capture argument &${last} cannot be defined without &${position} (you cannot skip arguments, all arguments must be numbered)`,
      );
  }
  const remote = asRemote(body);
  if (
    remote?.args.length === last &&
    positionsIn(s, remote.receiver).size === 0 &&
    remote.args.every((arg, i) => positionOf(arg) === i + 1)
  ) {
    const direct =
      argsOf(remote.receiver, "__aliases__") || remote.receiver instanceof Atom
        ? yield* captureByName(s, body, last)
        : undefined;
    if (direct !== undefined) return direct;
  }
  const plain = asCall(body);
  if (
    plain?.target instanceof Atom &&
    plain.args.length === last &&
    plain.args.every((arg, i) => positionOf(arg) === i + 1)
  ) {
    const meaning = resolveLocal(s.p, s.here, plain.meta, plain.target, last);
    if (meaning instanceof Atom) return external(s, meaning, plain.target, last);
  }
  const replace = (node: Term): Term => {
    const position = positionOf(node);
    return position === undefined ? mapChildren(node, replace) : parameter(position);
  };
  return yield* closure(last, () => replace(body));
}

function positionOf(ast: Term): number | undefined {
  const position = argsOf(ast, "&", 1)?.[0];
  return typeof position === "number" ? position : undefined;
}

function positionsIn(s: Scope, ast: Term): Set<number> {
  const positions = new Set<number>();
  const visit = (node: Term): Term => {
    const position = positionOf(node);
    if (position === 0) throw s.error("capture argument &0 must be numbered between 1 and 255");
    if (position !== undefined) positions.add(position);
    else if (argsOf(node, "&", 1) !== undefined && !isNamedCapture(node))
      throw s.error(
        `nested captures are not allowed. You cannot define a function using the capture operator & inside another function defined via &. Got invalid nested capture: ${showCode(node)}`,
      );
    return mapChildren(node, visit);
  };
  visit(ast);
  return positions;
}

function isNamedCapture(ast: Term): boolean {
  const [named, arity] = argsOf(argsOf(ast, "&", 1)?.[0], "/", 2) ?? [];
  return typeof arity === "number" && (asVar(named) !== undefined || asRemote(named)?.args.length === 0);
}

/** `undefined` where the name is a macro's, which only a closure round its expansion can stand for. */
function* captureByName(s: Scope, named: Term, arity: number): Blocking<Expr | undefined> {
  const remote = asRemote(named);
  if (remote !== undefined) {
    const module = yield* expandFully(s.p, remote.receiver, s.here);
    if (!(module instanceof Atom)) {
      return remoteCall(
        ERLANG,
        atom("make_fun"),
        [yield* expand(s, module), literal(remote.name), literal(arity)],
        s.line,
      );
    }
    const isMacro = remoteMacro(s, remote.meta, module, remote.name, arity) !== undefined;
    return isMacro ? undefined : external(s, module, remote.name, arity);
  }
  const { name, meta } = asVar(named)!;
  if (name.name === "super") return { type: "localCapture", name: superName(s, arity), arity };
  if (name.name === "{}" || name.name === "<<>>") return undefined;
  const meaning = resolveLocal(s.p, s.here, meta, name, arity);
  if (meaning instanceof Atom) return external(s, meaning, name, arity);
  if (meaning !== undefined) return undefined;
  noteLocal(s, name, arity);
  return { type: "localCapture", name, arity };
}

function external(s: Scope, module: Atom, name: Atom, arity: number): Expr {
  const builtin = erlangName(module, name, arity);
  return literal(s.p.runtime.modules.capture(builtin ? ERLANG : module, builtin ?? name, arity));
}
