/**
 * The engine's end of the protocol. It has no timer of its own: its host calls `tick` after each request, and again
 * whenever the last `tick` asked for it.
 */
import { halt } from "../elixir/lib/text/system.ts";
import { Check } from "./checks/check.ts";
import { Frames } from "./frames.ts";
import { act, actOnHost } from "./hands.ts";
import { Pacer } from "./pacer.ts";
import type { CellId, Request, Update } from "./protocol.ts";
import { RunawayWatch } from "./runaway.ts";
import { Workspace } from "./workspace.ts";

export interface Host {
  send(update: Update): void;
  /** The wall clock, in milliseconds since 1970. */
  now(): number;
  /** Picks the schedule and the random numbers of each new runtime. */
  readonly seed?: number;
}

/** Milliseconds that each check gets in one tick, between the live runtime's batches. */
const CHECK_BATCH = 10;

/** Full batches between looks for a process that grows without end. */
const BATCHES_PER_LOOK = 8;

interface Live {
  readonly workspace: Workspace;
  readonly pacer: Pacer;
  readonly frames: Frames;
  readonly runaways: RunawayWatch;
}

export class Session {
  private live: Live;
  private readonly checks = new Map<CellId, Check>();
  private isVisible = true;
  private busyBatches = 0;

  constructor(private readonly host: Host) {
    this.live = this.boot();
    host.send({ type: "ready" });
  }

  handle(request: Request): void {
    if (request.type === "ping") return this.host.send({ type: "pong" });
    // The clock has stood since the last tick, and a request must not be dated from then.
    this.advance();
    this.obey(request);
    this.live.frames.invalidate();
  }

  /** Does a short batch of work. Returns the milliseconds until the next is due, which may be `Infinity`. */
  tick(): number {
    const wait = this.advance();
    this.advanceChecks();
    const { frames } = this.live;
    const frame = this.isVisible ? frames.next() : undefined;
    if (frame !== undefined) this.host.send(frame);
    return this.checks.size > 0 ? 0 : Math.min(wait, this.isVisible ? frames.wait : Infinity);
  }

  private obey(request: Exclude<Request, { type: "ping" }>): void {
    const { workspace, frames } = this.live;
    switch (request.type) {
      case "run":
        return workspace.enqueue(request.cell, request.source, request.above);
      case "stop":
        return workspace.stop();
      case "forget":
        this.cancelCheck(request.cell);
        return workspace.forget(request.cell);
      case "keep_processes":
        workspace.keepsProcesses = request.keep;
        return;
      case "visibility":
        this.isVisible = request.visible;
        return;
      case "check": {
        const { cell, source, check, above } = request;
        this.checks.set(
          cell,
          new Check({ cell, source, check, above: workspace.sourcesOf(above), seed: this.host.seed }),
        );
        return this.host.send({ type: "check", cell, result: { status: "running", passed: [] } });
      }
      case "cancel_check":
        return this.cancelCheck(request.cell);
      case "inspect":
        return frames.select(request.key);
      case "act": {
        const { key } = request;
        return act(workspace, key, request.action, (outcome) => this.host.send({ type: "acted", key, ...outcome }));
      }
      case "act_on_host":
        return actOnHost(workspace, request);
      case "clear":
        return workspace.clear(request.cell, request.key);
    }
  }

  private advance(): number {
    const { workspace, pacer, frames, runaways } = this.live;
    const { runtime } = workspace;
    // A hidden page sees a running cell to its end, and then time stands still until it is looked at again.
    if (!this.isVisible && !workspace.isEvaluating) {
      pacer.skip();
      return Infinity;
    }
    const halting = runtime.state(halt);
    workspace.attend();
    const wait = pacer.advance(() => workspace.needsAttention || halting.status !== undefined);
    frames.invalidate();
    const runaway = wait === 0 && ++this.busyBatches % BATCHES_PER_LOOK === 0 ? runaways.find() : undefined;
    if (runaway !== undefined) workspace.curb(runaway);
    if (halting.status === undefined) return workspace.needsAttention ? 0 : wait;
    this.startAfresh();
    return 0;
  }

  private advanceChecks(): void {
    for (const [cell, check] of this.checks) {
      const end = this.host.now() + CHECK_BATCH;
      const before = check.view;
      do check.advance();
      while (check.view.status === "running" && this.host.now() < end);
      if (check.view !== before) this.host.send({ type: "check", cell, result: check.view });
      if (check.view.status !== "running") this.checks.delete(cell);
    }
  }

  private cancelCheck(cell: CellId): void {
    if (this.checks.delete(cell)) this.host.send({ type: "check", cell, result: { status: "cancelled", passed: [] } });
  }

  /** After `System.halt/1`. */
  private startAfresh(): void {
    const { workspace } = this.live;
    this.live = this.boot();
    this.live.workspace.keepsProcesses = workspace.keepsProcesses;
    const cells = workspace.cellIds.map(
      (id) => ({ id, status: "idle", outputs: [], diagnostics: [], notices: [] }) as const,
    );
    const story = "The program halted the runtime, so a new one was started.";
    this.host.send({ type: "frame", cells, moments: [], story, inspector: null });
  }

  private boot(): Live {
    const wall = (): number => this.host.now();
    const workspace = new Workspace({ seed: this.host.seed, epoch: Math.round(wall()) * 1000 });
    return {
      workspace,
      pacer: new Pacer(workspace.runtime, wall),
      frames: new Frames(workspace, wall),
      runaways: new RunawayWatch(workspace.runtime),
    };
  }
}
