/** Calls and casts to the server of one name on each of several nodes. */
import type { ModuleBuilder } from "../../runtime/native.ts";
import * as t from "../../runtime/params.ts";
import type { Process } from "../../runtime/process.ts";
import { apply, type Blocking } from "../../runtime/stack.ts";
import { atoms, isTagged, list, toArray, type Atom, type Ref, type Term } from "../../runtime/terms.ts";
import { cast } from "../call.ts";
import { awaitResponse, request } from "../requests.ts";

const a = atoms("erlang", "node", "nodes", "reply", "abcast");

function* everyNode(p: Process): Blocking<Term[]> {
  const own = apply(p, a.erlang, a.node, []) ?? (yield);
  return [own, ...toArray(apply(p, a.erlang, a.nodes, []) ?? (yield))!];
}

/** Gives `{replies, nodes_that_did_not_reply}`. */
function* multiCall(p: Process, nodes: readonly Term[], name: Atom, message: Term, timeout = Infinity): Blocking {
  const { clock } = p.runtime;
  const deadline = clock.now / 1000 + timeout;
  const pending: [node: Term, request: Ref][] = [];
  for (const node of nodes) pending.push([node, yield* request(p, [name, node], message)]);
  const replies: Term[] = [];
  const silent: Term[] = [];
  for (const [node, ref] of pending) {
    const response = yield* awaitResponse(p, ref, Math.max(0, deadline - clock.now / 1000), true);
    if (isTagged(response, a.reply, 2)) replies.push([node, response[1]]);
    else silent.push(node);
  }
  return [list(replies), list(silent)];
}

function* abcast(p: Process, nodes: readonly Term[], name: Atom, message: Term): Blocking {
  for (const node of nodes) yield* cast(p, [name, node], message);
  return a.abcast;
}

export function broadcastFunctions(m: ModuleBuilder): void {
  for (const [as, broadcast] of Object.entries({ multi_call: multiCall, abcast })) {
    m.blocking(as, [t.array, t.atom, t.any], broadcast);
    m.blocking(as, [t.atom, t.any], function* (p, name, message) {
      return yield* broadcast(p, yield* everyNode(p), name, message);
    });
  }
  m.blocking("multi_call", [t.array, t.atom, t.any, t.timeout], multiCall);
}
