/** What can be checked only once every function of a module is known. */
import type { Process } from "../../runtime/process.ts";
import { signature } from "../core.ts";
import { compileError, didYouMean, warn } from "../expand/diagnostics.ts";
import { KERNEL } from "../expand/env.ts";
import { isRealButAbsent } from "../lib/reporting/absent.ts";
import { isMacroKind, isPublicKind, type Draft, type LocalCall } from "./draft.ts";
import { show } from "../lib/reporting/inspect.ts";

export function checkLocals(p: Process, draft: Draft): void {
  const used = new Set(draft.usedMacros);
  for (const call of draft.calls) {
    const callee = draft.find(call.name, call.arity);
    if (callee === undefined) throw call.bare?.otherwise ?? compileError(call.env, whyUndefined(draft, call));
    if (call.bare !== undefined) warn(p, call.env, call.bare.advice);
    const key = signature(call.name, callee.defaultsOf ?? call.arity);
    if (isMacroKind(callee.kind)) throw compileError(call.env, `cannot invoke macro ${key} before its definition`);
    if (call.env.function === undefined || signature(...call.env.function) !== key) used.add(key);
  }
  for (const [key, { kind, clauses, place, generated }] of draft.definitions) {
    const imported = draft.usedImports.get(key);
    if (imported !== undefined)
      throw compileError(place, `imported ${show(imported)}.${key} conflicts with local function`);
    if (clauses.length === 0) throw compileError(place, `implementation not provided for predefined ${kind} ${key}`);
    if (!isPublicKind(kind) && !generated && !used.has(key))
      warn(p, place, `${isMacroKind(kind) ? "macro" : "function"} ${key} is unused`);
  }
}

function whyUndefined(draft: Draft, { name, arity }: LocalCall): string {
  const key = signature(name, arity);
  if (isRealButAbsent(KERNEL, name, arity)) return `${key} is not available in Crash Course`;
  const expected = `expected ${show(draft.name)} to define such a function or for it to be imported, but none are available`;
  return `undefined function ${key} (${expected})${didYouMean(key, draft.definitions.keys())}`;
}
