import type { Process } from "./process.ts";
import type { Atom } from "./terms.ts";

/** Locally registered names: one process to a name, one name to a process. */
export class Names {
  private readonly holders = new Map<Atom, Process>();

  whereis(name: Atom): Process | undefined {
    return this.holders.get(name);
  }

  all(): Atom[] {
    return [...this.holders.keys()];
  }

  /** Returns false if the name is taken, or the process has one. */
  register(name: Atom, process: Process): boolean {
    if (this.holders.has(name) || process.name !== undefined) return false;
    this.holders.set(name, process);
    process.name = name;
    announce("register", process, name);
    return true;
  }

  /** Returns false if the name was free. */
  unregister(name: Atom): boolean {
    const process = this.holders.get(name);
    if (process === undefined) return false;
    this.holders.delete(name);
    process.name = undefined;
    announce("unregister", process, name);
    return true;
  }
}

function announce(type: "register" | "unregister", process: Process, name: Atom): void {
  const { events } = process.runtime;
  if (events.tracing) events.emit({ type, process, name }, process.cause);
}
