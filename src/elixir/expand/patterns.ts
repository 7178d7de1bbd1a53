/** Patterns. */
import type { Blocking } from "../../runtime/stack.ts";
import { Atom, Cons, EMPTY, isNumber, isTuple, TermMap, type Term } from "../../runtime/terms.ts";
import { negate } from "../../runtime/arithmetic.ts";
import { asCall, asRemote, asVar, type Call, type Var } from "../ast.ts";
import { ANY, bind, literal, signature, type Pattern } from "../core.ts";
import { bitstringPattern } from "./bitstrings.ts";
import { remoteMacro } from "./calls.ts";
import { showCode, showFunction } from "./diagnostics.ts";
import { variableKey, type Variable } from "./env.ts";
import { splitList } from "./expression.ts";
import { expandFully, expandOnce, pseudoVariable } from "./macros.ts";
import { mapPattern, structPattern } from "./maps.ts";
import { contextOf, type Scope } from "./scope.ts";
import { show } from "../lib/reporting/inspect.ts";

/** The variables of the pattern so far. They come into scope only when it ends, so a pin sees the older ones. */
export type Bound = Map<string, Variable>;

/** Expands patterns that match together, such as a function's parameters, and brings their variables into scope. */
export function* expandPatterns(s: Scope, asts: readonly Term[]): Blocking<Pattern[]> {
  const bound: Bound = new Map();
  const patterns = yield* s.nested(() => patternsOf(s, asts, bound), "match");
  s.introduce(bound);
  return patterns;
}

function* patternsOf(s: Scope, asts: readonly Term[], bound: Bound): Blocking<Pattern[]> {
  const patterns: Pattern[] = [];
  for (const ast of asts) patterns.push(yield* patternOf(s, ast, bound));
  return patterns;
}

export function* patternOf(s: Scope, ast: Term, bound: Bound): Blocking<Pattern> {
  if (ast instanceof Cons) {
    const { items, tail } = splitList(s, ast);
    return { type: "list", items: yield* patternsOf(s, items, bound), tail: yield* patternOf(s, tail, bound) };
  }
  if (isTuple(ast, 2)) return { type: "tuple", items: yield* patternsOf(s, ast, bound) };
  if (!isTuple(ast) && !(ast instanceof TermMap)) return literal(ast);
  const node = asVar(ast) ?? asCall(ast);
  if (node === undefined) throw s.error(`invalid quoted expression: ${show(ast)}`);
  const { line, column } = s;
  s.moveTo(node.meta);
  const pattern = "args" in node ? yield* callPattern(s, node, ast, bound) : variablePattern(s, node, bound);
  s.line = line;
  s.column = column;
  return pattern;
}

function variablePattern(s: Scope, source: Var, bound: Bound): Pattern {
  const { name } = source.name;
  if (name === "_") return ANY;
  const value = name.startsWith("__") ? pseudoVariable(s.p, name, s.here) : undefined;
  if (value !== undefined) return literal(value);
  const key = variableKey(source.name, contextOf(source));
  const earlier = bound.get(key);
  if (earlier !== undefined) {
    earlier.used = true;
    return { type: "same", variable: earlier, pinned: false };
  }
  const variable = s.declare(source);
  bound.set(key, variable);
  return bind(variable);
}

function* callPattern(s: Scope, call: Call, ast: Term, bound: Bound): Blocking<Pattern> {
  const { target, args } = call;
  const remote = asRemote(ast);
  const name = target instanceof Atom ? target.name : remote?.name.name;
  const [first, second] = args;
  switch (target instanceof Atom ? name : undefined) {
    case "{}":
      return { type: "tuple", items: yield* patternsOf(s, args, bound) };
    case "%{}":
      return { type: "map", entries: yield* mapPattern(s, args, bound) };
    case "%":
      return yield* structPattern(s, call, bound);
    case "<<>>":
      return yield* bitstringPattern(s, args, bound);
    case "=":
      return { type: "both", left: yield* patternOf(s, first!, bound), right: yield* patternOf(s, second!, bound) };
    case "^": {
      const source = asVar(yield* expandFully(s.p, first!, s.here));
      if (source === undefined)
        throw s.error(`invalid argument for unary operator ^, expected an existing variable, got: ${showCode(ast)}`);
      return { type: "same", variable: s.lookup(source, "^"), pinned: true };
    }
    case "__block__":
      if (args.length === 1) return yield* patternOf(s, first!, bound);
  }
  const expanded = yield* expandOnce(s.p, ast, s.here);
  if (expanded !== ast) return yield* patternOf(s, expanded, bound);
  if ((name === "-" || name === "+") && args.length === 1) {
    const operand = yield* patternOf(s, first!, bound);
    if (operand.type === "literal" && isNumber(operand.value))
      return name === "-" ? literal(negate(operand.value)) : operand;
  }
  if (name === "++" && args.length === 2)
    return prefixed(s, yield* patternOf(s, first!, bound), yield* patternOf(s, second!, bound));
  throw s.error(yield* whyNoPattern(s, call, ast));
}

function prefixed(s: Scope, prefix: Pattern, rest: Pattern): Pattern {
  if (prefix.type === "literal" && prefix.value === EMPTY) return rest;
  if (prefix.type === "list") return { ...prefix, tail: prefixed(s, prefix.tail, rest) };
  throw s.error("invalid argument for ++ operator inside a match, expected a literal proper list");
}

function* whyNoPattern(s: Scope, { target, meta, args }: Call, ast: Term): Blocking<string> {
  const remote = asRemote(ast);
  const module = remote && (yield* expandFully(s.p, remote.receiver, s.here));
  if (remote !== undefined && module instanceof Atom) {
    remoteMacro(s, meta, module, remote.name, args.length);
    return `cannot invoke remote function ${showFunction(module, remote.name, args.length)} inside a match`;
  }
  if (!(target instanceof Atom))
    return `cannot invoke ${showCode(ast)} inside a match. To compare with its value, bind it to a variable first and pin that with ^`;
  return `cannot find or invoke local ${signature(target, args.length)} inside a match. Only macros can be invoked inside a match and they must be defined before their invocation. Called as: ${showCode(ast)}`;
}
