/** What a behaviour's role tells of how it ended. Both hold for a dead process too. */
import type { Process } from "../runtime/process.ts";

/** Whether it is a supervisor that has passed its restart limit. */
export function hasGivenUp({ role }: Process): boolean {
  const supervision = role?.supervision;
  return supervision !== undefined && supervision.recentRestarts.length > supervision.maxRestarts;
}

/** Whether its `init` has yet to return. A task has none, and no state either. */
export function isUnstarted({ role }: Process): boolean {
  return role !== undefined && role.behaviour !== "Task" && role.state === undefined;
}
