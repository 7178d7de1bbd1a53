/** Children that have ids and an order: they start first to last, stop last to first, and may restart as a group. */
import { send } from "../../runtime/messages.ts";
import type { Blocking } from "../../runtime/stack.ts";
import { atoms, ERROR, list, OK, Pid, TermMap, UNDEFINED, type Term } from "../../runtime/terms.ts";
import { GEN_CAST } from "../call.ts";
import { shutDown, type Child, type Started } from "./child.ts";
import type { ChildSpec } from "./child_spec.ts";
import { Family } from "./family.ts";
import type { Strategy } from "./flags.ts";

const a = atoms(
  ...(["try_again_restart", "failed_to_start_child", "already_started", "already_present"] as const),
  ...(["not_found", "running", "restarting"] as const),
);

/** The children that restart when `failed` dies, in start order. */
function restartGroup(strategy: Strategy, children: ReadonlySet<Child>, failed: Child): readonly Child[] {
  switch (strategy) {
    case "one_for_one":
    case "simple_one_for_one":
      return [failed];
    case "one_for_all":
      return [...children];
    case "rest_for_one":
      return [...children].slice([...children].indexOf(failed));
  }
}

/** What the caller of `start_child` or `restart_child` is told. */
export function startAnswer(started: Started): Term {
  switch (started.outcome) {
    case "running":
      return started.answer;
    case "ignored":
      return [OK, UNDEFINED];
    case "failed":
      return [ERROR, started.reason];
  }
}

export class OrderedChildren extends Family {
  /** From id to key, since ids are compared by structure. */
  private keysById = TermMap.empty;
  private readonly byKey = new Map<Term | undefined, Child>();

  /** Gives `:ok`; or stops those already started, and gives `{:failed_to_start_child, id, reason}`. */
  *startAll(specs: readonly ChildSpec[]): Blocking {
    for (const spec of specs) {
      const started = yield* this.add(this.newChild(spec));
      if (started.outcome !== "failed") continue;
      yield* this.shutDownAll();
      return [a.failed_to_start_child, spec.id, started.reason];
    }
    return OK;
  }

  *shutDownAll(): Blocking<void> {
    for (const child of this.children().reverse()) yield* shutDown(this.p, [child]);
  }

  protected *restart(failed: Child): Blocking<void> {
    const group = restartGroup(this.strategy, this.members, failed);
    for (const sibling of group.toReversed()) {
      if (sibling === failed) continue;
      yield* this.stop(sibling);
      sibling.pid = "restarting";
    }
    // Temporary siblings are gone for good.
    const returning = group.filter((child) => this.members.has(child));
    for (const [index, child] of returning.entries()) {
      if ((yield* this.launch(child)).outcome !== "failed") continue;
      for (const younger of returning.slice(index + 1)) younger.pid = "stopped";
      return send(this.p, this.p.pid, [GEN_CAST, [a.try_again_restart, child.id]]);
    }
  }

  /** The spec of a child stays, to be restarted on request, unless the child is temporary. */
  protected retire(child: Child): void {
    if (child.restart === "temporary") this.forget(child);
  }

  private *stop(child: Child): Blocking<void> {
    yield* shutDown(this.p, [child]);
    this.retire(child);
  }

  private *add(child: Child): Blocking<Started> {
    const started = yield* this.launch(child);
    if (started.outcome !== "failed") this.keep(child);
    if (started.outcome === "ignored") this.retire(child);
    return started;
  }

  private keep(child: Child): void {
    this.members.add(child);
    this.byKey.set(child.key, child);
    this.keysById = this.keysById.set(child.id, child.key);
  }

  protected override forget(child: Child): void {
    super.forget(child);
    this.byKey.delete(child.key);
    this.keysById = this.keysById.delete(child.id);
  }

  /** Here OTP looks for itself, in case the child died without a link to say so. */
  protected override isActive({ pid }: Child): boolean {
    return pid instanceof Pid && pid.process !== undefined;
  }

  find(id: Term): Child | undefined {
    return this.byKey.get(this.keysById.get(id));
  }

  /** For a code change: known ids take their new spec, and new ones are added without being started. */
  update(specs: readonly ChildSpec[]): void {
    for (const spec of specs) {
      const child = this.find(spec.id) ?? this.newChild(spec);
      child.spec = spec;
      this.members.delete(child);
      this.keep(child);
    }
  }

  // The requests of clients.

  *startChild(spec: ChildSpec): Blocking {
    const known = this.find(spec.id);
    if (known !== undefined)
      return [ERROR, known.pid instanceof Pid ? [a.already_started, known.pid] : a.already_present];
    const child = this.newChild(spec);
    const started = yield* this.add(child);
    return started.outcome === "failed" ? [ERROR, [started.reason, child.record]] : startAnswer(started);
  }

  *terminateChild(id: Term): Blocking {
    const child = this.find(id);
    if (child === undefined) return [ERROR, a.not_found];
    yield* this.stop(child);
    return OK;
  }

  *restartChild(id: Term): Blocking {
    const child = this.find(id);
    return child?.pid === "stopped" ? startAnswer(yield* this.launch(child)) : notStopped(child);
  }

  deleteChild(id: Term): Term {
    const child = this.find(id);
    if (child?.pid !== "stopped") return notStopped(child);
    this.forget(child);
    return OK;
  }

  /** The answer to `which_children`: youngest first. */
  listing(): Term {
    return list(
      this.children()
        .map((child) => child.listing)
        .reverse(),
    );
  }
}

function notStopped(child: Child | undefined): Term {
  return [ERROR, child === undefined ? a.not_found : child.pid === "restarting" ? a.restarting : a.running];
}
