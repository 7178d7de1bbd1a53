/** Plain log lines from OTP's own services. */
import type { LogLevel } from "../runtime/events.ts";
import type { Process } from "../runtime/process.ts";
import { apply, type Blocking } from "../runtime/stack.ts";
import { atom, charlist, list, type Term } from "../runtime/terms.ts";
import { attempt } from "./catching.ts";

/** `format` is that of `:io.format`. A line that cannot be written changes nothing else. */
export function* logFormatted(p: Process, level: LogLevel, format: string, args: readonly Term[]): Blocking<void> {
  yield* attempt(() => apply(p, atom("logger"), atom(level), [charlist(format), list(args)]));
}
