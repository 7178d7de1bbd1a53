/** The simulated BEAM nodes. Views call them hosts, since a node there is a box in the tree. */
import type { Node } from "../runtime/nodes.ts";
import type { Runtime } from "../runtime/runtime.ts";
import type { HostView } from "./views.ts";

/** `stopped` are nodes that went down of late, which stay in view unless their name has been taken again. */
export function hostViews({ network }: Runtime, stopped: readonly Node[]): HostView[] {
  const all = [...network.nodes, ...stopped.filter(({ name }) => network.find(name) === undefined)];
  if (all.length === 1) return [];
  return all
    .toSorted((a, b) => a.number - b.number)
    .map((node) => ({
      name: node.name.name,
      status: !node.running ? "down" : node.unreachable.has(network.home) ? "cut_off" : "up",
      home: node === network.home,
    }));
}
