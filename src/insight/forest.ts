/** Who supervises whom, read from the kernel. No process is asked anything, so a busy one cannot hold this up. */
import type { Process } from "../runtime/process.ts";
import type { SupervisedChild } from "../runtime/role.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { Pid } from "../runtime/terms.ts";
import type { Cast, Places } from "./places.ts";
import type { NodeKey } from "./views.ts";

export interface Branch {
  readonly key: NodeKey;
  readonly parent: Branch | undefined;
  /** Its supervisor's entry for it. */
  readonly child: SupervisedChild | undefined;
  /** `undefined` in the place of a child that is not running. */
  readonly process: Process | undefined;
  readonly branches: Branch[];
}

export interface Forest {
  readonly roots: readonly Branch[];
  readonly byProcess: ReadonlyMap<Process, Branch>;
}

/** Every process that belongs to a cell, and whatever those supervise. */
export function growForest(runtime: Runtime, cast: Cast, places: Places): Forest {
  const shown = [...runtime.processes.values()].filter((p) => isShown(p, cast));
  const entries = new Map<Process, readonly SupervisedChild[]>();
  const supervised = new Set<Process | undefined>();
  for (const p of runtime.processes.values()) {
    const children = p.role?.supervision?.children();
    if (children === undefined) continue;
    entries.set(p, children);
    if (p.owner !== undefined) for (const child of children) supervised.add(processOf(child));
  }

  // A supervisor lists a child only once its `init` has returned. Until then, their link tells whose it is.
  const starting = new Map<Process, Process[]>();
  for (const p of shown) {
    const parent = p.parent?.process;
    if (supervised.has(p) || parent?.owner === undefined || !entries.has(parent) || !p.links?.has(parent)) continue;
    if (!starting.get(parent)?.push(p)) starting.set(parent, [p]);
    supervised.add(p);
  }

  const roots: Branch[] = [];
  const byProcess = new Map<Process, Branch>();
  const plant = (top: Process): void => {
    if (byProcess.has(top)) return;
    const root: Branch = {
      key: places.placeAtTop(top),
      parent: undefined,
      child: undefined,
      process: top,
      branches: [],
    };
    roots.push(root);
    byProcess.set(top, root);
    const queue = [root];
    for (const parent of queue) {
      const add = (child: SupervisedChild | undefined, process: Process | undefined): void => {
        if (process !== undefined && byProcess.has(process)) return;
        const branch = {
          key: places.placeUnder(parent.key, child, process?.pid),
          parent,
          child,
          process,
          branches: [],
        };
        parent.branches.push(branch);
        if (process === undefined) return;
        byProcess.set(process, branch);
        if (entries.has(process)) queue.push(branch);
      };
      const newcomers = starting.get(parent.process!) ?? [];
      for (const child of entries.get(parent.process!) ?? []) {
        add(child, child.pid === "restarting" ? newcomers.pop() : processOf(child));
      }
      for (const newcomer of newcomers) add(undefined, newcomer);
    }
  };
  for (const p of shown) if (!supervised.has(p)) plant(p);
  // Any that are left supervise each other in a ring.
  for (const p of shown) plant(p);
  return { roots, byProcess };
}

function isShown(p: Process, cast: Cast): boolean {
  if (cast.isEvaluator(p)) return Boolean(p.links?.size || p.monitors?.size || p.monitoredBy?.size || p.mailbox.size);
  return p.owner !== undefined && !cast.isHand(p);
}

function processOf({ pid }: SupervisedChild): Process | undefined {
  return pid instanceof Pid ? pid.process : undefined;
}
