import type { Process } from "../../../runtime/process.ts";
import { apply } from "../../../runtime/stack.ts";
import { alias, atom, EMPTY, list, type Result, type Term } from "../../../runtime/terms.ts";

/** Inspects a library struct as `@derive {Inspect, optional: fields}` would: those at their default are left out. */
export function inspectOmitting(p: Process, struct: Term, fields: readonly string[], options: Term): Result {
  return apply(p, alias("Inspect.Any"), atom("__derived__"), [struct, EMPTY, list(fields.map(atom)), options]);
}
