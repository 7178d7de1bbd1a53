/** The processes that hear of connections: of one node's loss, once, or of every node that comes and goes. */
import { deliver, reachNode } from "../../runtime/messages.ts";
import type { Node } from "../../runtime/nodes.ts";
import type { Process } from "../../runtime/process.ts";
import type { Runtime } from "../../runtime/runtime.ts";
import { atoms, keyword, TermMap, type Atom, type Term } from "../../runtime/terms.ts";

const a = atoms("nodeup", "nodedown", "visible", "connection_closed");

/** The options of `:net_kernel.monitor_nodes/2`. */
export interface Subscription {
  /** How the details come, if any were asked for. */
  readonly details: "none" | "list" | "map";
  readonly nodeType: "visible" | "hidden" | "all" | undefined;
  readonly reason: boolean;
}

interface Watchers {
  monitors: { readonly watcher: Process; readonly peer: Node }[];
  subscribers: { readonly watcher: Process; readonly how: Subscription }[];
}

function createWatchers(node: Node): Watchers {
  node.runtime.state(followConnections);
  return { monitors: [], subscribers: [] };
}

function followConnections(runtime: Runtime): void {
  runtime.network.watch((node, peer, connected) => {
    const watchers = node.state(createWatchers);
    if (!connected) {
      for (const each of watchers.monitors) if (each.peer === peer) tell(each.watcher, [a.nodedown, peer.name]);
      watchers.monitors = watchers.monitors.filter((each) => each.peer !== peer && each.watcher.alive);
    }
    announce(node, peer.name, connected, a.connection_closed);
  });
}

function tell(watcher: Process, message: Term): void {
  if (watcher.alive) deliver(watcher.runtime, undefined, watcher.pid, message);
}

/** Tells a node's subscribers that a node, which may be itself, came or went. */
export function announce(node: Node, name: Atom, up: boolean, reason: Atom): void {
  const watchers = node.state(createWatchers);
  watchers.subscribers = watchers.subscribers.filter(({ watcher }) => watcher.alive);
  for (const { watcher, how } of watchers.subscribers) {
    if (how.nodeType === "hidden") continue;
    const details = { nodedown_reason: how.reason && !up ? reason : undefined, node_type: how.nodeType && a.visible };
    const extra = how.details === "none" ? [] : [how.details === "map" ? TermMap.of(details) : keyword(details)];
    tell(watcher, [up ? a.nodeup : a.nodedown, name, ...extra]);
  }
}

/** Each call makes one more monitor, or ends one. */
export function monitorNode(watcher: Process, name: Atom, on: boolean): void {
  const { monitors } = watcher.node.state(createWatchers);
  if (on) {
    const peer = reachNode(watcher.node, name);
    if (peer === undefined) tell(watcher, [a.nodedown, name]);
    else monitors.push({ watcher, peer });
    return;
  }
  const index = monitors.findIndex((each) => each.watcher === watcher && each.peer.name === name);
  if (index >= 0) monitors.splice(index, 1);
}

/** Each call makes one more subscription, or ends all that have these options. */
export function subscribe(watcher: Process, how: Subscription, on: boolean): void {
  const watchers = watcher.node.state(createWatchers);
  const same = (other: Subscription): boolean => JSON.stringify(other) === JSON.stringify(how);
  if (on) watchers.subscribers.push({ watcher, how });
  else watchers.subscribers = watchers.subscribers.filter((each) => each.watcher !== watcher || !same(each.how));
}
