/** Macros written in TypeScript. As on the BEAM, a macro is an export named `MACRO-name` that gets the caller first. */
import { blockingFun, type ModuleBuilder } from "../runtime/native.ts";
import * as t from "../runtime/params.ts";
import type { Process } from "../runtime/process.ts";
import type { Blocking } from "../runtime/stack.ts";
import {
  alias,
  Atom,
  atom,
  EMPTY,
  isTuple,
  keyword,
  list,
  Resource,
  TermMap,
  toArray,
  type Term,
} from "../runtime/terms.ts";
import { argsOf, asVar, local, mapChildren, metaOf } from "./ast.ts";
import { TEMPLATE, type Env } from "./expand/env.ts";
import { fromEnvStruct } from "./expand/env_struct.ts";
import { parse } from "./syntax/parse.ts";

/** The compiler's environment, from a `%Macro.Env{}` or from the bare resource that native macros are given. */
export const envParam = t.param("not an environment", (term): Env | undefined => {
  if (term instanceof TermMap) return fromEnvStruct(term);
  return term instanceof Resource ? (term.value as Env) : undefined;
});

export function defmacro<const P extends t.Params>(
  m: ModuleBuilder,
  name: string,
  params: P,
  body: (env: Env, ...values: t.Values<P>) => Term,
): void {
  m.pure(`MACRO-${name}`, [envParam, ...params] as t.Params, body as (...values: unknown[]) => Term);
}

/** A macro that needs its process: to expand an argument, to warn, or to look at a module. */
export function blockingMacro<const P extends t.Params>(
  m: ModuleBuilder,
  name: string,
  params: P,
  body: (p: Process, env: Env, ...values: t.Values<P>) => Blocking,
): void {
  m.blocking(
    `MACRO-${name}`,
    [envParam, ...params] as t.Params,
    body as (p: Process, ...values: unknown[]) => Blocking,
  );
}

/** Code that runs `body` on the values of `args`: the way for a native macro to leave work for when the program runs. */
export function atRunTime(args: readonly Term[], body: (p: Process, ...values: Term[]) => Blocking): Term {
  return [local(".", [blockingFun(args.length, body)]), EMPTY, list(args)];
}

const GENERATED = keyword({ generated: atom("true") });
const templates = new WeakMap<TemplateStringsArray, Term>();

/**
 * `quote`, for native macros: quoted`if ${condition}, do: ${body}`. A hole takes a quoted form, and `unquote_splicing(${list})` a
 * list of them. Variables are hygienic, calls prefer `Kernel` to the caller's imports, and module names ignore the
 * caller's aliases. The text is read raw, so `\\` is Elixir's default operator.
 */
export function quoted(text: TemplateStringsArray, ...holes: Term[]): Term {
  let template = templates.get(text);
  if (template === undefined) {
    const source = text.raw.reduce((all, part, index) => `${all}__hole__(${index - 1})${part}`);
    templates.set(text, (template = prepare(parse(source, { file: "nofile" }))));
  }
  return fill(template, holes);
}

function prepare(ast: Term): Term {
  const segments = argsOf(ast, "__aliases__");
  if (segments?.every((each) => each instanceof Atom)) return alias(segments.map((each) => each.name).join("."));
  const name = asVar(ast)?.name;
  if (name !== undefined) return [name, GENERATED, TEMPLATE];
  const prepared = mapChildren(ast, prepare);
  if (!isTuple(prepared, 3)) return prepared;
  // Positions in the template mean nothing to the learner; without them, a node takes the line of the macro's call.
  const kept = (toArray(metaOf(ast)) ?? []).filter((entry) => isTuple(entry, 2) && entry[0] === atom("no_parens"));
  return [prepared[0], list([[atom("template"), atom("true")], ...kept], GENERATED), prepared[2]];
}

function fill(template: Term, holes: readonly Term[]): Term {
  const hole = (ast: Term | undefined): Term | undefined => holes[argsOf(ast, "__hole__")?.[0] as number];
  const spliced = (ast: Term): Term[] => toArray(hole(argsOf(ast, "unquote_splicing")?.[0])) ?? [fill(ast, holes)];
  const items = toArray(template);
  if (items !== undefined) return list(items.flatMap(spliced));
  if (!isTuple(template, 3)) return mapChildren(template, (child) => fill(child, holes));
  return hole(template) ?? [fill(template[0], holes), template[1], fill(template[2], holes)];
}
