/** `quote` and `Macro.escape`: from a quoted form, or any term, to the code that builds it. */
import { nativeFun } from "../../runtime/native.ts";
import type { Blocking } from "../../runtime/stack.ts";
import {
  Atom,
  atom,
  Cons,
  EMPTY,
  FALSE,
  Fun,
  isList,
  isTuple,
  keywordGet,
  list,
  NIL,
  TermMap,
  toArray,
  TRUE,
} from "../../runtime/terms.ts";
import type { Term } from "../../runtime/terms.ts";
import { argsOf, asCall, asVar, local, tupleAst, withMeta, type Call } from "../ast.ts";
import type { Expr } from "../core.ts";
import { argumentError } from "../struct.ts";
import { resolveAlias } from "./aliases.ts";
import { readBlocks, requireDo } from "./clauses.ts";
import { rootEnv } from "./env.ts";
import { expand } from "./expression.ts";
import { importsNamed } from "./imports.ts";
import { expandFully } from "./macros.ts";
import type { Scope } from "./scope.ts";
import { show } from "../lib/reporting/inspect.ts";

interface Quoting {
  readonly unquote: boolean;
  /** Marks a node as belonging to the place where it is quoted. Escaping leaves nodes as they are. */
  readonly annotate?: (node: readonly [Term, Term, Term]) => readonly [Term, Term, Term];
}

export function* expandQuote(s: Scope, call: Call): Blocking<Expr> {
  return yield* expand(s, yield* quoteForm(s, call));
}

/** The options may be macros, as in `bind_quoted: binding()`. */
function* quoteForm(s: Scope, { args }: Call): Blocking {
  const written: Term[] = [];
  for (const each of args) written.push(...(toArray(yield* expandFully(s.p, each, s.here)) ?? [NIL]));
  const options = readBlocks(s, list(written), "quote", [
    "do",
    "bind_quoted",
    "unquote",
    "context",
    "location",
    "line",
    "file",
    "generated",
  ]);
  const body = requireDo(s, options, "quote");
  const given = options.get("context");
  const context =
    given === undefined ? (s.env.module ?? atom("Elixir")) : (resolveAlias(given, s.env) ?? local("unquote", [given]));
  const bindings = options.has("bind_quoted")
    ? yield* expandFully(s.p, options.get("bind_quoted")!, s.here)
    : undefined;
  const unquote = (options.get("unquote") ?? (bindings === undefined ? TRUE : FALSE)) === TRUE;
  const quoting: Quoting = { unquote, annotate: annotator(s, context, options) };
  if (bindings === undefined) return escapeWith(body, quoting);
  const assignments = (toArray(bindings) ?? [NIL]).map((each) => {
    if (!isTuple(each, 2) || !(each[0] instanceof Atom))
      throw s.error("invalid :bind_quoted for quote, expected a keyword list of variable names");
    return tupleAst([atom("="), EMPTY, list([tupleAst([each[0], EMPTY, escape(context, true)]), each[1]])]);
  });
  return tupleAst([atom("__block__"), EMPTY, list([...assignments, escapeWith(body, quoting)])]);
}

const POSITIONS = new Set<Term>([atom("line"), atom("column"), atom("closing"), atom("end_of_expression")]);
const DIRECTIVES = new Set(["import", "alias", "require"]);

function annotator(s: Scope, context: Term, options: ReadonlyMap<string, Term>): NonNullable<Quoting["annotate"]> {
  const line = options.get("line");
  const added: Term[] = options.get("generated") === TRUE ? [[atom("generated"), TRUE]] : [];
  if (line !== undefined && line !== FALSE && line !== TRUE) added.push([atom("line"), local("unquote", [line])]);
  const imported = (meta: Term, name: Term): Term => {
    const imports =
      name instanceof Atom && keywordGet(meta, "imports") === undefined ? importsNamed(s.p, s.env, name) : [];
    return imports.length === 0
      ? meta
      : list([...toArray(meta)!, [atom("context"), context], [atom("imports"), list(imports)]]);
  };
  return (node) => {
    const [form, written, args] = node;
    const meta = list([
      ...added,
      ...toArray(written)!.filter((entry) => line === TRUE || !isTuple(entry, 2) || !POSITIONS.has(entry[0])),
    ]);
    if (args instanceof Atom) return [form, imported(meta, form), args === NIL ? context : args];
    if (form === atom("__aliases__") && keywordGet(meta, "alias") === undefined) {
      const module = resolveAlias(node, s.env);
      const isAliased = module !== undefined && module !== resolveAlias(node, rootEnv(""));
      return [form, withMeta(meta, "alias", isAliased ? module : FALSE), args];
    }
    return [
      form,
      form instanceof Atom && DIRECTIVES.has(form.name) ? withMeta(meta, "context", context) : imported(meta, form),
      args,
    ];
  };
}

/** The code that builds `term`. With `unquote`, the `unquote`s in it are left to run. */
export function escape(term: Term, unquote = false): Term {
  return escapeWith(term, { unquote });
}

function escapeWith(term: Term, quoting: Quoting): Term {
  const inner = (each: Term): Term => escapeWith(each, quoting);
  if (term instanceof Cons) return escapeList(term, quoting);
  if (term instanceof TermMap) return local("%{}", term.entries().map(inner));
  if (term instanceof Fun && term.origin.module !== atom("erlang") && !term.origin.external) {
    throw argumentError(
      `cannot escape ${show(term)}. The supported values are: lists, tuples, maps, atoms, numbers, bitstrings, PIDs and remote functions in the format &Mod.fun/arity`,
    );
  }
  if (!isTuple(term)) return term;
  if (!isTuple(term, 3) || toArray(term[1]) === undefined || (!quoting.unquote && !quoting.annotate))
    return tupleAst(term.map(inner));

  if (quoting.unquote) {
    const [unquoted] = argsOf(term, "unquote", 1) ?? [];
    if (unquoted !== undefined) return unquoted;
    if (argsOf(term, "unquote_splicing", 1) !== undefined) return inner(local("__block__", [term]));
    const named = unquotedName(term, quoting);
    if (named !== undefined) return named;
  }
  const [form, meta, args] = quoting.annotate?.(term) ?? term;
  const parts = form === atom("quote") ? toArray(args) : undefined;
  // The body of an inner `quote` keeps its own `unquote`s.
  const escapedArgs = parts?.length
    ? list([...parts.slice(0, -1).map(inner), escapeInnerQuote(parts.at(-1)!, quoting)])
    : asVar(term) === undefined
      ? inner(args)
      : escape(args, true);
  return tupleAst([inner(form), escape(meta, true), escapedArgs]);
}

function escapeInnerQuote(options: Term, quoting: Quoting): Term {
  const entries = toArray(options) ?? [];
  const isBody = (entry: Term): boolean => isTuple(entry, 2) && entry[0] === atom("do");
  return list(entries.map((entry) => escapeWith(entry, isBody(entry) ? { ...quoting, unquote: false } : quoting)));
}

/** `receiver.unquote(name)` and `receiver.unquote(name)(args)`. */
function unquotedName(ast: Term, quoting: Quoting): Term | undefined {
  const parts = (node: Term | undefined): readonly [Term, Term] | undefined => {
    const call = asCall(node);
    const [receiver, name] = argsOf(call?.target, ".", 2) ?? [];
    return name === atom("unquote") && call?.args.length === 1 ? [receiver!, call.args[0]!] : undefined;
  };
  const outer = asCall(ast);
  const called = parts(outer?.target);
  const [receiver, name] = called ?? parts(ast) ?? [];
  if (receiver === undefined) return undefined;
  const args = called === undefined ? NIL : escapeWith(list(outer!.args), quoting);
  return [local(".", [REMOTE_CALL]), EMPTY, list([escapeWith(receiver, quoting), name!, args])];
}

const REMOTE_CALL = nativeFun(3, (_p, receiver, name, args) => {
  if (argsOf(name, "__aliases__") !== undefined && args === NIL)
    return local("__aliases__", [receiver, ...argsOf(name, "__aliases__")!]);
  if (name instanceof Atom && name.name.startsWith("Elixir.") && args === NIL)
    return local("__aliases__", [receiver, name]);
  const call = asCall(name);
  const callee = name instanceof Atom ? name : (asVar(name)?.name ?? call?.target);
  if (!(callee instanceof Atom))
    throw argumentError(`expected unquote after dot to return an atom, an alias or a quoted call, got: ${show(name)}`);
  const given = args !== NIL ? args : call && list(call.args);
  return [
    local(".", [receiver, callee]),
    given === undefined ? withMeta(EMPTY, "no_parens", TRUE) : EMPTY,
    given ?? EMPTY,
  ];
});

const SPLICE = nativeFun(2, (_p, items, rest) => {
  const spliced = toArray(items);
  if (spliced === undefined)
    throw argumentError(`expected a list with quoted expressions in unquote_splicing/1, got: ${show(items)}`);
  return list(spliced, rest);
});

/** `[unquote_splicing(items) | tail]`: the tail hangs on the last of the items. */
const SPLICE_BEFORE_TAIL = nativeFun(2, (_p, items, tail) => {
  const spliced = toArray(items) ?? [];
  return spliced.length === 0 || isList(tail)
    ? list(spliced, tail)
    : list(spliced.with(-1, local("|", [spliced.at(-1)!, tail])));
});

function escapeList(term: Cons, quoting: Quoting): Term {
  const items: Term[] = [];
  let tail: Term = term;
  for (; tail instanceof Cons; tail = tail.tail) items.push(tail.head);
  const splicedIn = (item: Term | undefined): Term | undefined =>
    quoting.unquote ? argsOf(item, "unquote_splicing", 1)?.[0] : undefined;
  const invoke = (fun: Fun, args: readonly Term[]): Term => [local(".", [fun]), EMPTY, list(args)];
  const cons = (heads: readonly Term[], rest: Term): Term =>
    heads.length === 0 ? rest : rest === EMPTY ? list(heads) : list(heads.with(-1, local("|", [heads.at(-1)!, rest])));

  let built = escapeWith(tail, quoting);
  const [last, written] = argsOf(items.at(-1), "|", 2) ?? [];
  if (splicedIn(last) !== undefined) {
    built = invoke(SPLICE_BEFORE_TAIL, [splicedIn(last)!, escapeWith(written!, quoting)]);
    items.pop();
  }
  let heads: Term[] = [];
  for (const item of items.reverse()) {
    const spliced = splicedIn(item);
    if (spliced === undefined) {
      heads.push(escapeWith(item, quoting));
      continue;
    }
    built = invoke(SPLICE, [spliced, cons(heads.reverse(), built)]);
    heads = [];
  }
  return cons(heads.reverse(), built);
}

/** Whether a definition has unquote fragments. */
export function hasUnquotes(ast: Term): boolean {
  if (ast instanceof Cons) return toArray(ast)?.some(hasUnquotes) ?? false;
  if (!isTuple(ast)) return false;
  if (!isTuple(ast, 3)) return ast.some(hasUnquotes);
  const [form, , args] = ast;
  if (!isList(args)) return false;
  if (form === atom("unquote") || form === atom("unquote_splicing") || argsOf(form, ".", 2)?.[1] === atom("unquote"))
    return true;
  return form !== atom("quote") && (hasUnquotes(form) || hasUnquotes(args));
}
