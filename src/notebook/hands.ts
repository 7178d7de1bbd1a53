/** Carries out the inspector's actions, and sees to it that each gets exactly one answer. */
import { KILL } from "../otp/reasons.ts";
import { signalExit } from "../runtime/signals.ts";
import { atom, NORMAL } from "../runtime/terms.ts";
import { perform, type Outcome } from "./actions.ts";
import type { Action, NodeKey, Request } from "./protocol.ts";
import type { Workspace } from "./workspace.ts";

/** Milliseconds. Longer than a supervisor waits for a worker to shut down. */
const TIME_LIMIT = 10_000;

export function act(workspace: Workspace, key: NodeKey, action: Action, answer: (outcome: Outcome) => void): void {
  const { runtime, observer, owners } = workspace;
  const target = observer.find(key);
  if (target === undefined) return answer({ ok: false, text: "That process is gone." });
  observer.turnPage();
  const subject = target.process ?? target.parent!.process!;
  const context = workspace.contextFor("inspector");
  let outcome: Outcome = { ok: false, text: "The process that was to do it died first." };
  const hand = runtime.spawnNative(
    undefined,
    function* (p) {
      outcome = yield* perform(p, action, target, context);
      return NORMAL;
    },
    undefined,
    // On the target's own node, so that it works on one that is cut off.
    subject.node,
  );
  hand.owner = subject.owner;
  owners.hands.add(hand);
  const timer = runtime.clock.after(TIME_LIMIT, () => {
    outcome = { ok: false, text: `It had not finished after ${TIME_LIMIT / 1000} seconds.` };
    signalExit(hand.pid, hand.pid, KILL);
  });
  hand.onExit(() => {
    runtime.clock.cancel(timer);
    answer(outcome);
  });
}

export function actOnHost({ runtime }: Workspace, { host, action }: Request & { type: "act_on_host" }): void {
  const { network } = runtime;
  const node = network.find(atom(host));
  if (node === undefined) return;
  if (action === "kill") network.kill(node);
  else if (action === "cut_off") network.split([node], [...network.nodes]);
  else network.heal(node);
}
