/** Behaviours know no language, so they hand their reports to `:logger`, where the language words them. */
import type { Process } from "../runtime/process.ts";
import { apply, type Blocking } from "../runtime/stack.ts";
import { atom, TermMap, type Term } from "../runtime/terms.ts";
import { attempt } from "./catching.ts";

/** Calls `:logger.<kind>(details)`. A report that cannot be written changes nothing else. */
export function* report(p: Process, kind: string, details: Readonly<Record<string, Term | undefined>>): Blocking<void> {
  yield* attempt(() => apply(p, atom("logger"), atom(kind), [TermMap.of(details)]));
}
