/** Module names. */
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { alias, Atom, atom, FALSE, keywordGet, NIL, type Term } from "../../runtime/terms.ts";
import { argsOf, metaOf } from "../ast.ts";
import { compileError, showCode } from "./diagnostics.ts";
import type { Env } from "./env.ts";
import { expandFully } from "./macros.ts";

const PREFIX = /^Elixir(\.|$)/;

/** `Module.concat/1`, on names. */
export function concatNames(names: readonly string[]): Atom {
  return atom(
    ["Elixir", ...names.map((name, i) => (i === 0 || name !== "Elixir" ? name.replace(PREFIX, "") : name))]
      .filter(Boolean)
      .join("."),
  );
}

/** Expands `{:__aliases__, meta, segments}`. */
export function* expandAlias(p: Process, ast: Term, env: Env): Blocking<Atom> {
  const known = resolveAlias(ast, env);
  if (known !== undefined) return known;
  const segments: string[] = [];
  for (const segment of argsOf(ast, "__aliases__") ?? []) {
    const name = yield* expandFully(p, segment, env);
    if (!(name instanceof Atom)) {
      throw compileError(
        env,
        `invalid alias: "${showCode(ast)}". Each part of an alias must be an atom at compile time; to join names at run time, use Module.concat/2`,
      );
    }
    if (name !== NIL) segments.push(name.name);
  }
  return concatNames(segments);
}

/** The module, if every segment is a plain name. */
export function resolveAlias(ast: Term, env: Env): Atom | undefined {
  const meta = metaOf(ast);
  const quoted = keywordGet(meta, "alias");
  if (quoted instanceof Atom && quoted !== FALSE) return quoted;
  const segments = argsOf(ast, "__aliases__");
  if (segments === undefined || segments.length === 0 || !segments.every((each) => each instanceof Atom))
    return undefined;
  const [first, ...rest] = segments.map((each) => each.name);
  // A name written inside a `quote` sees only the aliases made by the same expansion.
  const short = alias(first!);
  const target = env.aliases.get(quoted === FALSE ? [short, keywordGet(meta, "counter") ?? FALSE] : short);
  if (!(target instanceof Atom)) return concatNames([first!, ...rest]);
  return rest.length === 0 ? target : concatNames([target.name, ...rest]);
}

/** `counter` is that of the expansion that makes the alias, if a macro does. */
export function withAlias(env: Env, short: Atom, module: Atom, counter: Term | undefined): Env {
  const aliases = short === module ? env.aliases.delete(short) : env.aliases.set(short, module);
  return { ...env, aliases: counter === undefined ? aliases : aliases.set([short, counter], module) };
}
