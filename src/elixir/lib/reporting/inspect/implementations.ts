/** The `Inspect` protocol, its options, and its implementations for the built-in types. */
import { functionClause } from "../../../../runtime/errors.ts";
import type { LibraryModule } from "../../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { apply } from "../../../../runtime/stack.ts";
import { bool, equals, keywordGet, list, OK, toArray, toText } from "../../../../runtime/terms.ts";
import type { Atom, Term, TermMap } from "../../../../runtime/terms.ts";
import { defmacro, quoted } from "../../../macro.ts";
import { INSPECT } from "../../../protocol.ts";
import { argumentError, EXCEPTION, STRUCT, structName } from "../../../struct.ts";
import { inspect, inspectPlain } from "../inspect.ts";
import { defaultInspector, OPTS, optsFrom, readOptions } from "./options.ts";
import { isKeyword, keywordPlan, NOTATIONS, Part, structPlan, termPlan, type Plan } from "./plans.ts";
import { anyStructPlan, fieldsOf, walk } from "./walk.ts";

const TYPES = ["Atom", "BitString", "Float", "Function", "Integer", "Map", "PID", "Reference", "Tuple"];

const struct = t.guard("not a struct", (term): term is TermMap => structName(term) !== undefined);

function partOf(term: Term, opts: TermMap): Part {
  const options = readOptions(opts);
  return new Part(term, options.limit, options);
}

function showsBy(plan: (part: Part) => Plan | undefined): (m: ModuleBuilder) => void {
  return (m) =>
    m.blocking("inspect", [t.any, OPTS.param], (p, term, opts) => {
      const chosen = plan(partOf(term, opts));
      if (chosen === undefined) throw functionClause();
      return walk(p, chosen);
    });
}

/** The fields that an option of `@derive {Inspect, ...}` names. */
function derivedFields(module: Atom, fields: readonly Term[], options: Term, name: string): Term[] | undefined {
  const given = keywordGet(options, name);
  if (given === undefined) return undefined;
  const named = toArray(given);
  const unknown = named?.filter((field) => !fields.includes(field));
  if (unknown?.length === 0) return named;
  const problem =
    unknown === undefined ? `invalid value ${inspectPlain(given)}` : `unknown fields ${inspectPlain(list(unknown))}`;
  throw argumentError(toText(`${problem} in :${name} when deriving the Inspect protocol for ${inspectPlain(module)}`));
}

function anyImpl(m: ModuleBuilder): void {
  m.blocking("inspect", [struct, OPTS.param], function* (p, term, opts) {
    return yield* walk(p, yield* anyStructPlan(p, partOf(term, opts), structName(term)!));
  });
  defmacro(m, "__deriving__", [t.atom, t.map, t.list], (_env, module, blank, options) => {
    const fields = blank.keys().filter((key) => key !== STRUCT && key !== EXCEPTION);
    const [only = fields, except = [], optional = []] = ["only", "except", "optional"].map((name) =>
      derivedFields(module, fields, options, name),
    );
    const hidden = fields.filter((field) => !only.includes(field) || except.includes(field));
    return quoted`
      defimpl Inspect, for: ${module} do
        def inspect(struct, opts), do: Inspect.Any.__derived__(struct, ${list(hidden)}, ${list(optional)}, opts)
      end`;
  });
  m.blocking("__derived__", [struct, t.array, t.array, OPTS.param], function* (p, term, hidden, optional, opts) {
    const [name, part] = [structName(term)!, partOf(term, opts)];
    const fields = (yield* fieldsOf(p, term, name)) ?? term.keys().filter((key) => key !== STRUCT);
    const blank = (apply(p, name, STRUCT, []) ?? (yield)) as TermMap;
    const isDefault = (field: Term): boolean => optional.includes(field) && equals(term.get(field)!, blank.get(field)!);
    const shown = fields.filter((field) => !hidden.includes(field) && !isDefault(field));
    return yield* walk(p, structPlan(part, name, shown, hidden.length > 0));
  });
}

export const inspectModules: readonly LibraryModule[] = [
  elixirModule("Kernel", (m) => m.blocking("inspect", [t.any, t.options], inspect)),
  elixirModule("Inspect", (m) => INSPECT.define(m, { inspect: 2 })),
  elixirModule("Inspect.Opts", OPTS.define, (m) => {
    m.def("new", [t.any], (p, options) => optsFrom(p.runtime, options));
    m.def("default_inspect_fun", [], (p) => p.runtime.state(defaultInspector).fun);
    m.def("default_inspect_fun", [t.fun(2)], (p, fun) => {
      p.runtime.state(defaultInspector).fun = fun;
      return OK;
    });
  }),
  ...TYPES.map((type) => INSPECT.impl(type, showsBy(termPlan))),
  ...Object.entries(NOTATIONS).map(([name, plan]) => INSPECT.impl(name.slice("Elixir.".length), showsBy(plan))),
  INSPECT.impl("Any", anyImpl),
  INSPECT.impl("List", (m) => {
    showsBy(termPlan)(m);
    m.pure("keyword?", [t.any], (term) => bool(isKeyword(term)));
    m.blocking("keyword", [t.tuple, OPTS.param], (p, [key, value], opts) => {
      if (value === undefined || !isKeyword(list([[key!, value]]))) throw functionClause();
      const { limit, options } = partOf(value, opts);
      return walk(p, keywordPlan([key!, value], limit, options));
    });
  }),
];
