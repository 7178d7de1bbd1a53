import { RotateCcw, TriangleAlert } from "lucide-react";
import type { ReactElement } from "react";
import type { EngineStatus } from "../engine/connection.ts";
import { restartRuntime, useSession } from "./session.ts";

function trouble(engine: EngineStatus): string | undefined {
  switch (engine.type) {
    case "starting":
    case "ready":
      return undefined;
    case "unloaded":
      return `The Elixir engine could not be loaded (${engine.detail}). Check your connection, or reload the page.`;
    case "crashed":
      return `The Elixir engine crashed${engine.detail && ` (${engine.detail})`}.`;
    case "stalled":
      return "The Elixir engine has stopped answering. You can wait for it, or restart it.";
  }
}

export function EngineNotice(): ReactElement | null {
  const message = trouble(useSession(({ engine }) => engine));
  if (message === undefined) return null;
  return (
    <div className="notice death" role="alert">
      <TriangleAlert />
      <p>{message} Your code is safe.</p>
      <button className="button" onClick={restartRuntime}>
        <RotateCcw /> Restart the engine
      </button>
    </div>
  );
}
