/** Runs Elixir source: parse, expand, emit, call. */
import type { Process } from "../runtime/process.ts";
import { call, type Blocking } from "../runtime/stack.ts";
import { atom, Fun, type Term, type Tuple } from "../runtime/terms.ts";
import { bind, clause, read, type Expr } from "./core.ts";
import { Unit } from "./emit/unit.ts";
import { rootEnv, type Env } from "./expand/env.ts";
import { expand } from "./expand/expression.ts";
import { hiddenVariable, Scope } from "./expand/scope.ts";
import { parse } from "./syntax/parse.ts";

/** What one evaluation leaves for the next: aliases, imports, and the value of each variable in `env`. */
export interface Context {
  readonly env: Env;
  readonly bindings: ReadonlyMap<string, Term>;
}

export interface Evaluated {
  readonly value: Term;
  readonly context: Context;
}

export function emptyContext(file: string): Context {
  return { env: rootEnv(file), bindings: new Map() };
}

/** As in Elixir, all of the source is expanded before any of it runs. */
export function* evaluate(
  p: Process,
  source: string,
  file: string,
  context: Context = emptyContext(file),
): Blocking<Evaluated> {
  const env = { ...context.env, file, line: 1, column: undefined };
  return yield* evaluateQuoted(p, parse(source, { file, columns: true }), { ...context, env });
}

export function* evaluateQuoted(p: Process, ast: Term, { env, bindings }: Context): Blocking<Evaluated> {
  const s = new Scope(p, env);
  const body = yield* expand(s, ast);
  s.warnOfUnused(true);

  const { line, file } = env;
  const result = hiddenVariable();
  const [before, after] = [[...env.variables], [...s.env.variables]];
  const outcome: Expr = { type: "tuple", items: [result, ...after.map(([, variable]) => variable)].map(read) };
  const whole: Expr = { type: "block", body: [{ type: "match", pattern: bind(result), value: body, line }, outcome] };
  const clauses = [clause([{ type: "tuple", items: before.map(([, variable]) => bind(variable)) }], whole)];
  // Stack traces know these two names, and print them as "(file)" and "(module)".
  const [module, name] =
    env.module === undefined ? [atom("elixir_compiler"), atom("__FILE__")] : [env.module, atom("__MODULE__")];
  const unit = new Unit(p.runtime.modules, module, () => p.runtime.nextId());
  const [code] = unit.compile([{ name, arity: 1, clauses, file, line }]);

  const fun = new Fun(1, code!, { module, name, external: false, index: 0 }, []);
  const [value, ...values] = (call(p, fun, [before.map(([key]) => bindings.get(key)!)]) ?? (yield)) as Tuple;
  return {
    value: value!,
    context: { env: s.env, bindings: new Map(after.map(([key], index) => [key, values[index]!])) },
  };
}
