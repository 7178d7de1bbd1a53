import { atom, isTagged, NORMAL, type Term } from "../runtime/terms.ts";

export const SHUTDOWN = atom("shutdown");
export const KILL = atom("kill");
export const TIMEOUT = atom("timeout");
export const NOPROC = atom("noproc");

/** The exit reasons that are no failure: they are not logged, and a transient child is not restarted for them. */
export function isCleanExit(reason: Term): boolean {
  return reason === NORMAL || reason === SHUTDOWN || isTagged(reason, SHUTDOWN, 2);
}
