/** Children that come on demand. They have no ids and no order: each restarts alone, and all stop at once. */
import { send } from "../../runtime/messages.ts";
import type { Process } from "../../runtime/process.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atom, ERROR, list, OK, UNDEFINED, type Pid, type Term } from "../../runtime/terms.ts";
import { shutDown, type Child, type Started } from "./child.ts";
import type { ChildSpec } from "./child_spec.ts";
import { Family } from "./family.ts";
import type { Flags } from "./flags.ts";

export class Pool extends Family {
  constructor(
    p: Process,
    flags: Flags,
    /** The arguments that every start function gets before a child's own. */
    public sharedArgs: readonly Term[],
    /** What the supervisor sends itself to try a failed restart again. */
    private readonly reminder: (lastPid: Pid) => Term,
  ) {
    super(p, flags);
  }

  get size(): number {
    return this.members.size;
  }

  *startChild(spec: ChildSpec): Blocking<Started> {
    const child = this.newChild({ ...spec, id: UNDEFINED });
    const started = yield* this.launch(child);
    if (started.outcome === "running") this.members.add(child);
    return started;
  }

  *terminateChild(pid: Term): Blocking {
    const child = this.findByPid(pid);
    if (child === undefined) return [ERROR, atom("not_found")];
    yield* shutDown(this.p, [child]);
    this.forget(child);
    return OK;
  }

  shutDownAll(): Blocking<void> {
    return shutDown(this.p, this.members);
  }

  protected *restart(child: Child): Blocking<void> {
    const { outcome } = yield* this.launch(child);
    if (outcome === "ignored") this.forget(child);
    if (outcome === "failed") send(this.p, this.p.pid, this.reminder(child.lastPid!));
  }

  protected retire(child: Child): void {
    this.forget(child);
  }

  protected override launch(child: Child): Blocking<Started> {
    const { start } = child.spec;
    return super.launch(child, { ...start, args: [...this.sharedArgs, ...start.args] });
  }

  /** The answer to `which_children`, in the order of pids. */
  listing(): Term {
    const children = this.children().sort((x, y) => x.lastPid!.id - y.lastPid!.id);
    return list(children.map((child) => child.listing));
  }
}
