/** Watches one runtime, and answers for the page: what is there, and what has happened since it last asked. */
import { isCleanExit } from "../otp/reasons.ts";
import type { Node } from "../runtime/nodes.ts";
import type { Process } from "../runtime/process.ts";
import type { Runtime } from "../runtime/runtime.ts";
import { growForest, type Branch } from "./forest.ts";
import { hostViews } from "./hosts.ts";
import { inspectBranch } from "./inspector.ts";
import { Journal, type Entry } from "./journal.ts";
import { Places, type Cast } from "./places.ts";
import { Story } from "./story.ts";
import { draw, type Drawing, type Names } from "./tree.ts";
import type { InspectorView, Moment, NodeKey, Peer, TreeView } from "./views.ts";
import { kindOf, line, reasonText, registeredName } from "./wording.ts";

export interface Observation {
  readonly tree: TreeView;
  readonly moments: readonly Moment[];
  /** `undefined` if there is nothing new to tell. */
  readonly story: string | undefined;
}

export class Observer {
  readonly journal: Journal;
  private readonly places: Places;
  private readonly story: Story;
  private readonly names: Names = new WeakMap();
  private drawing: Drawing;
  private stoppedHosts: readonly Node[] = [];
  private isListening = true;
  private storyIsVoid = false;

  constructor(
    private readonly runtime: Runtime,
    private readonly cast: Cast,
  ) {
    this.places = new Places(cast);
    this.journal = new Journal(cast, this.places);
    this.story = new Story(cast, this.journal);
    this.drawing = this.redraw();
    runtime.events.subscribe((event) => this.isListening && this.journal.hear(event));
  }

  observe(): Observation {
    const page = this.journal.take();
    for (const entry of page.entries) {
      if (entry.type !== "host" || entry.change !== "stopped") continue;
      this.stoppedHosts = [...this.stoppedHosts.filter(({ name }) => name !== entry.node.name).slice(-7), entry.node];
    }
    this.drawing = this.redraw();
    const story = this.story.follow(page) ?? (this.storyIsVoid ? "" : undefined);
    this.storyIsVoid = false;
    return { tree: this.drawing.view, moments: page.entries.flatMap((entry) => this.moment(entry) ?? []), story };
  }

  /** As of the last `observe`. */
  inspect(key: NodeKey): InspectorView | undefined {
    const branch = this.drawing.branches.get(key);
    const node = this.drawing.view.nodes.find((each) => each.key === key);
    return branch && node && node.kind !== "group" ? inspectBranch(branch, node, (p) => this.peer(p)) : undefined;
  }

  /** What stands in a place now, which may be newer than what the page shows. */
  find(key: NodeKey): Branch | undefined {
    const all = [...growForest(this.runtime, this.cast, this.places).roots];
    for (const branch of all) {
      if (branch.key === key) return branch;
      for (const below of branch.branches) all.push(below);
    }
    return undefined;
  }

  keyOf(p: Process): NodeKey {
    return this.places.locate(p);
  }

  /** For the host's own housekeeping, which is no part of the program's story. */
  lookAway<T>(during: () => T): T {
    this.isListening = false;
    const result = during();
    this.isListening = true;
    return result;
  }

  /** What follows is a new story. */
  turnPage(): void {
    this.story.clear();
    this.storyIsVoid = true;
    this.stoppedHosts = [];
  }

  private redraw(): Drawing {
    this.places.sweep();
    return draw(
      growForest(this.runtime, this.cast, this.places),
      hostViews(this.runtime, this.stoppedHosts),
      this.cast,
      this.names,
    );
  }

  private peer(p: Process): Peer {
    const node = this.drawing.view.nodes.find(({ key }) => key === this.places.known(p.pid));
    const name = registeredName(p);
    return { key: node?.key, name: node?.name ?? (name === undefined ? kindOf(p) : line(name)), pid: line(p.pid) };
  }

  private moment(entry: Entry): Moment | undefined {
    switch (entry.type) {
      case "signal": {
        const { from, to, reason, outcome } = entry;
        const sender = this.cast.isHand(from.process) ? undefined : this.keyOf(from.process);
        return { type: "signal", from: sender, to: this.keyOf(to.process), reason: reasonText(reason), outcome };
      }
      case "died": {
        const { who, reason } = entry;
        const [key, pid] = [this.keyOf(who.process), line(who.process.pid)];
        return { type: "died", key, pid, reason: reasonText(reason), crashed: !isCleanExit(reason) };
      }
      case "started": {
        const { process, restartedBy } = entry;
        const key = this.places.known(process.pid);
        return key === undefined ? undefined : { type: "started", key, pid: line(process.pid), restart: !!restartedBy };
      }
      case "gave_up":
        return { type: "gave_up", key: this.keyOf(entry.who.process) };
      case "host":
        return undefined;
    }
  }
}
