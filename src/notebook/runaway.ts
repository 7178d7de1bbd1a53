/**
 * Finds processes that grow without end. On the BEAM they would use up the machine's memory; here they would crash
 * the tab within seconds, before the learner could press Stop. A worker cannot measure its heap, so this looks for
 * the usual shapes, but for deep recursion, which the kernel ends. Each limit is a few hundred megabytes.
 */
import { count } from "../insight/wording.ts";
import type { Process } from "../runtime/process.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Cons } from "../runtime/terms.ts";

const MOST_MESSAGES = 2_000_000;
const MOST_ITEMS = 10_000_000;
/** Reductions that a process must have spent before its lists are measured again. */
const INTERVAL = 2_000_000;

export interface Runaway {
  readonly process: Process;
  /** To follow its name. */
  readonly symptom: string;
}

export class RunawayWatch {
  private readonly lastSeenAt = new WeakMap<Process, number>();

  constructor(private readonly runtime: Runtime) {}

  find(): Runaway | undefined {
    for (const process of this.runtime.processes.values()) {
      const symptom = this.examine(process);
      if (symptom !== undefined) return { process, symptom };
    }
    return undefined;
  }

  private examine(p: Process): string | undefined {
    if (p.mailbox.size > MOST_MESSAGES) return `had over ${count(MOST_MESSAGES, "message")} in its mailbox.`;
    if (p.reductions < INTERVAL || p.reductions - (this.lastSeenAt.get(p) ?? 0) < INTERVAL) return undefined;
    this.lastSeenAt.set(p, p.reductions);
    // A loop's accumulator is in one of the innermost frames, each kind of which keeps its terms in an array.
    const held = [p.stack, p.stack?.caller].flatMap((frame) => Object.values(frame ?? {}).flat());
    return held.some(isEndless) ? `was building a list of over ${count(MOST_ITEMS, "item")}.` : undefined;
  }
}

function isEndless(value: unknown): boolean {
  let length = 0;
  for (; value instanceof Cons && length <= MOST_ITEMS; value = value.tail) length++;
  return length > MOST_ITEMS;
}
