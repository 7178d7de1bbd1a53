import type { Process } from "../../../runtime/process.ts";
import { apply, type Blocking } from "../../../runtime/stack.ts";
import { alias, atom } from "../../../runtime/terms.ts";

/** Warns, as the program runs, of an old way that still works. */
export function* deprecated(p: Process, message: string): Blocking<void> {
  void (apply(p, alias("IO"), atom("warn"), [message]) ?? (yield));
}
