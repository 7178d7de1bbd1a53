import { RotateCcw } from "lucide-react";
import type { ReactElement } from "react";
import type { Fix } from "../../notebook/protocol.ts";
import { Sentence } from "../prose/Sentence.tsx";
import { applyFix, useSession } from "../session/session.ts";
import { useScrollStop } from "../shell/use_scroll_stop.ts";
import type { Fallen } from "../tree/stage.ts";
import { useTree } from "../tree/store.ts";

function obituary({ node, gaveUp }: Fallen): string {
  return gaveUp ? `${node.name} gave up.` : `${node.name} is dead, and nothing supervises it.`;
}

/** What just happened, and the way to start again if it was the end. */
export function Story(): ReactElement {
  const box = useScrollStop<HTMLOutputElement>();
  const story = useSession((session) => session.story);
  const fallen = useTree(({ scene }) => scene.fallen);
  const empty = useTree(({ scene }) => scene.processCount === 0);
  const offered = useSession(
    ({ cells }) =>
      Object.values(cells)
        .flatMap(({ notices }) => notices)
        .find(({ kind, fix }) => kind === "evaluator_down" && fix)?.fix,
  );
  const cell = fallen?.node.cell;
  const fix: Fix | undefined =
    fallen || empty ? (offered ?? (cell ? { label: "Start it again", run: [cell] } : undefined)) : undefined;
  const text = story || (fallen && obituary(fallen));
  return (
    <div className="story" data-tone={fallen ? "death" : "plain"}>
      <output ref={box}>{text && <Sentence text={text} />}</output>
      {fix && (
        <button className="button primary" onClick={() => applyFix(fix)}>
          <RotateCcw /> {fix.label}
        </button>
      )}
    </div>
  );
}
