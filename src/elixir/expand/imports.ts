/** Which module an unqualified name belongs to. */
import type { Exports } from "../../runtime/modules.ts";
import type { Process } from "../../runtime/process.ts";
import { Atom, atom, compare, isTuple, keywordGet, list, toArray, type List, type Term } from "../../runtime/terms.ts";
import { signature } from "../core.ts";
import { compileError } from "./diagnostics.ts";
import { KERNEL, type Env, type Import } from "./env.ts";
import { show } from "../lib/reporting/inspect.ts";

const MACRO_PREFIX = "MACRO-";

export const macroName = (name: Atom): Atom => atom(MACRO_PREFIX + name.name);

export interface Exported {
  readonly name: Atom;
  readonly arity: number;
  readonly isMacro: boolean;
}

/** A module's functions and macros as the source names them, in term order. */
export function listExports(exports: Exports | undefined): Exported[] {
  const all = [...(exports ?? [])].flatMap(([name, arities]) => {
    const isMacro = name.name.startsWith(MACRO_PREFIX);
    const plain = isMacro ? atom(name.name.slice(MACRO_PREFIX.length)) : name;
    return [...arities.keys()].map((arity) => ({ name: plain, arity: arity - Number(isMacro), isMacro }));
  });
  return all.sort((a, b) => compare(a.name, b.name) || a.arity - b.arity);
}

export function isMacro(p: Process, module: Atom, name: Atom, arity: number): boolean {
  return p.runtime.modules.isExported(module, macroName(name), arity + 1);
}

function admits({ only, except }: Import, name: Atom, arity: number): boolean {
  if (only === undefined && except.size === 0) return !name.name.startsWith("_");
  const key = signature(name, arity);
  return (only === undefined ? !name.name.startsWith("_") : only.has(key)) && !except.has(key);
}

function provides(p: Process, module: Atom, name: Atom, arity: number): boolean {
  return p.runtime.modules.isExported(module, name, arity) || isMacro(p, module, name, arity);
}

/** The module that a `quote` saw this name imported from, which holds wherever the code ends up. */
export function quotedImport(p: Process, meta: Term, name: Atom, arity: number): Atom | undefined {
  if (keywordGet(meta, "template") !== undefined && provides(p, KERNEL, name, arity)) return KERNEL;
  const entry = toArray(keywordGet(meta, "imports"))?.find((each) => isTuple(each, 2) && each[0] === arity);
  return isTuple(entry, 2) && entry[1] instanceof Atom ? entry[1] : undefined;
}

export function findImport(p: Process, env: Env, name: Atom, arity: number): Atom | undefined {
  const [first, second] = env.imports.filter(
    (each) => admits(each, name, arity) && provides(p, each.module, name, arity),
  );
  if (first === undefined || second === undefined) return first?.module;
  const modules = `${show(second.module)} and ${show(first.module)}`;
  throw compileError(env, `function ${signature(name, arity)} imported from both ${modules}, call is ambiguous`);
}

/** `{arity, module}` for each import of this name. */
export function importsNamed(p: Process, env: Env, name: Atom): Term[] {
  const found = env.imports.flatMap((each) => {
    const exports = p.runtime.modules.exports(each.module);
    const macros = [...(exports?.get(macroName(name))?.keys() ?? [])].map((arity) => arity - 1);
    const arities = [...(exports?.get(name)?.keys() ?? []), ...macros];
    return arities.filter((arity) => admits(each, name, arity)).map((arity): Term => [arity, each.module]);
  });
  return found.sort(compare);
}

interface Imported {
  readonly functions: List;
  readonly macros: List;
}

/** Every macro call shows its caller's imports, so each import is listed once. */
const createListings = (): WeakMap<Import, Imported> => new WeakMap();

export function importedFrom(p: Process, entry: Import): Imported {
  const listings = p.runtime.state(createListings);
  let listing = listings.get(entry);
  if (listing === undefined) {
    const all = listExports(p.runtime.modules.exports(entry.module)).filter(({ name, arity }) =>
      admits(entry, name, arity),
    );
    const pairs = (macros: boolean): List =>
      list(all.filter((each) => each.isMacro === macros).map(({ name, arity }) => [name, arity]));
    listings.set(entry, (listing = { functions: pairs(false), macros: pairs(true) }));
  }
  return listing;
}
