/** What real Elixir and OTP have and Crash Course lacks, so that nothing real is ever said not to exist. */
import type { Atom } from "../../../runtime/terms.ts";
import absent from "./absent.json" with { type: "json" };

const FUNCTIONS = new Map<string, string>(Object.entries(absent.functions));

const lists = (names: string, name: string): boolean => ` ${names} `.includes(` ${name} `);

/**
 * With a module alone: whether the whole module is real and absent. With a function too: whether the module is, or
 * that function of it. `npm run coverage` writes the list.
 */
export function isRealButAbsent(module: Atom, name?: Atom, arity?: number): boolean {
  const isElixir = module.name.startsWith("Elixir.");
  const written = isElixir ? module.name.slice("Elixir.".length) : `:${module.name}`;
  if (lists(absent.modules, written)) return true;
  const functions = FUNCTIONS.get(written);
  if (functions === undefined || name === undefined) return false;
  return arity === undefined ? ` ${functions}`.includes(` ${name.name}/`) : lists(functions, `${name.name}/${arity}`);
}
