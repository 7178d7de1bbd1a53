import { LoaderCircle, MousePointerClick, Network } from "lucide-react";
import type { ReactElement } from "react";
import { useInspector } from "../inspector/store.ts";
import { isBusy, useSession } from "../session/session.ts";
import { useTree } from "../tree/store.ts";
import { Tree } from "../tree/Tree.tsx";

/** The tree, or what to do to get one. */
export function Canvas({
  autorun,
  invitation,
}: {
  readonly autorun: boolean;
  readonly invitation: string;
}): ReactElement {
  const inspecting = useInspector(({ key }) => key !== undefined);
  const told = useSession(({ story }) => story !== "");
  const drawn = useTree(({ plan }) => plan.corners.size > 0 || plan.sections.length > 0);
  const drawing = useTree(({ scene }) => scene.actors.length > 0);
  const mermaidFailed = useTree((tree) => tree.mermaidFailed);
  const starting = useSession(
    ({ engine, cells }) =>
      autorun && (engine.type === "starting" || (engine.type === "ready" && Object.values(cells).every(isBusy))),
  );
  return (
    <div className="canvas">
      {mermaidFailed && (
        <p className="notice caution">The diagram could not be drawn. Reload the page to get its lines back.</p>
      )}
      {drawn ? (
        <>
          <Tree />
          {!inspecting && !told && (
            <p className="invitation">
              <MousePointerClick /> {invitation}
            </p>
          )}
        </>
      ) : starting || drawing ? (
        <div className="canvas-empty">
          <LoaderCircle className="spinner" />
          <p>Starting…</p>
        </div>
      ) : (
        <div className="canvas-empty">
          <Network />
          <p>
            <b>Nothing is running</b>
            Run a cell that starts a process, and it appears here, alive.
          </p>
        </div>
      )}
    </div>
  );
}
