/** From a quoted typespec to Erlang's abstract format. Every node is given the line of its declaration. */
import { notAvailable } from "../../../../runtime/errors.ts";
import { Atom, atom, EMPTY, isList, isTuple, keywordGet, list, toArray, type Term } from "../../../../runtime/terms.ts";
import { argsOf, asCall, asRemote, asVar, local } from "../../../ast.ts";
import { signature } from "../../../core.ts";
import { resolveAlias } from "../../../expand/aliases.ts";
import { showCode } from "../../../expand/diagnostics.ts";
import type { Env } from "../../../expand/env.ts";

/** The built-in types that Erlang lacks, which live in the module `:elixir`. */
const ELIXIR_TYPES = new Set(["as_boolean", "charlist", "keyword", "nonempty_charlist", "struct"]);

export class TypeTranslator {
  constructor(
    private readonly env: Env,
    /** As `"name/arity"`, the types that the module itself declares. */
    private readonly ownTypes: ReadonlySet<string>,
    private readonly variables: ReadonlySet<Term>,
    private readonly fieldsOf: (struct: Atom) => readonly Term[],
  ) {}

  readonly form = (ast: Term): Term => {
    if (ast instanceof Atom) return [atom("atom"), 0, ast];
    if (typeof ast === "number" || typeof ast === "bigint") return [atom("integer"), 0, ast];
    if (isList(ast)) return this.listForm(toArray(ast)!);
    if (isTuple(ast, 2)) return this.type("tuple", ast.map(this.form));
    const module = this.moduleOf(ast);
    if (module !== undefined) return this.form(module);
    const remote = asRemote(ast);
    if (remote !== undefined) return this.named(this.moduleOf(remote.receiver), remote.name, remote.args);
    const variable = asVar(ast)?.name;
    if (variable !== undefined)
      return this.variables.has(variable) ? this.node("var", variable) : this.named(undefined, variable, []);
    const call = asCall(ast);
    if (!(call?.target instanceof Atom)) throw notAvailable(`the typespec ${showCode(ast)}`);
    return this.operatorForm(call.target.name, call.args) ?? this.named(undefined, call.target, call.args);
  };

  node(tag: string, ...fields: Term[]): Term {
    return [atom(tag), this.env.line, ...fields];
  }

  type(name: string, args: readonly Term[]): Term {
    return this.node("type", atom(name), list(args));
  }

  fun(params: readonly Term[], result: Term): Term {
    const takesAnything = params.length === 1 && isEllipsis(params[0]);
    const product = takesAnything ? this.node("type", atom("any")) : this.type("product", params.map(this.form));
    return this.type("fun", [product, this.form(result)]);
  }

  private moduleOf(ast: Term): Atom | undefined {
    if (ast instanceof Atom) return ast;
    if (asVar(ast)?.name.name === "__MODULE__") return this.env.module;
    const [first, ...rest] = argsOf(ast, "__aliases__") ?? [];
    if (first === undefined) return undefined;
    return resolveAlias(first instanceof Atom ? ast : local("__aliases__", [this.moduleOf(first)!, ...rest]), this.env);
  }

  private named(module: Atom | undefined, name: Atom, args: readonly Term[]): Term {
    const forms = list(args.map(this.form));
    if ((module ?? this.env.module) === this.env.module && this.ownTypes.has(signature(name, args.length)))
      return this.node("user_type", name, forms);
    const home = module ?? (ELIXIR_TYPES.has(name.name) ? atom("elixir") : undefined);
    if (home !== undefined) return this.node("remote_type", list([this.form(home), this.form(name), forms]));
    return this.node("type", name, name.name === "map" || name.name === "tuple" ? atom("any") : forms);
  }

  private listForm(items: readonly Term[]): Term {
    const [params, result] = argsOf(items[0], "->", 2) ?? [];
    if (params !== undefined) return this.fun(toArray(params)!, result!);
    if (items.length === 0) return this.type("nil", []);
    if (isEllipsis(items.at(-1))) return this.type("nonempty_list", items.slice(0, -1).map(this.form));
    return this.type("list", [items.length === 1 ? this.form(items[0]!) : this.type("union", items.map(this.form))]);
  }

  private operatorForm(name: string, args: readonly Term[]): Term | undefined {
    const [first, second] = args as [Term, Term];
    switch (name) {
      case "|":
        return this.type("union", args.flatMap(alternatives).map(this.form));
      case "::":
        return this.node("ann_type", list([this.node("var", asVar(first)?.name ?? first), this.form(second)]));
      case "..":
        return this.type("range", args.map(this.form));
      case "-":
      case "+":
        return this.node("op", atom(name), this.form(first));
      case "{}":
        return this.type("tuple", args.map(this.form));
      case "__block__":
        return this.form(first);
      case "%{}":
        return this.mapForm(args);
      case "%":
        return this.structForm(this.moduleOf(first)!, list(argsOf(second, "%{}")!));
      case "<<>>":
        return this.bitsForm(args.map((segment) => argsOf(segment, "::", 2)![1]!));
      default:
        return undefined;
    }
  }

  private mapForm(pairs: readonly Term[]): Term {
    const field = (pair: Term): Term => {
      const [key, value] = pair as readonly [Term, Term];
      const [optional] = argsOf(key, "optional", 1) ?? [];
      const named = optional ?? argsOf(key, "required", 1)?.[0] ?? key;
      return this.type(optional === undefined ? "map_field_exact" : "map_field_assoc", [named, value].map(this.form));
    };
    return this.type("map", pairs.map(field));
  }

  private structForm(module: Atom, given: Term): Term {
    const fields = this.fieldsOf(module).map((key): Term => [
      key,
      keywordGet(given, key as Atom) ?? [atom("term"), EMPTY, EMPTY],
    ]);
    return this.mapForm([[atom("__struct__"), module], ...fields]);
  }

  private bitsForm(sizes: readonly Term[]): Term {
    const size = sizes.find((each) => typeof each === "number") ?? 0;
    const unit = argsOf(sizes.at(-1), "*", 2)?.[1] ?? 0;
    return this.type("binary", [size, unit].map(this.form));
  }
}

function isEllipsis(ast: Term | undefined): boolean {
  return isTuple(ast, 3) && ast[0] === atom("...");
}

function alternatives(ast: Term): readonly Term[] {
  return argsOf(ast, "|", 2)?.flatMap(alternatives) ?? [ast];
}
