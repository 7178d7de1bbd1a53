import type { ReactElement } from "react";
import { send } from "../session/session.ts";
import { HOST_HEADER, type Plan } from "./arrange.ts";

const STATUS = { up: "", cut_off: "cut off", down: "down" };

/** The frame round one simulated BEAM node, with the ways to harm it. */
export function HostSection({
  section,
  width,
}: {
  readonly section: Plan["sections"][number];
  readonly width: number;
}): ReactElement {
  const { host, top, bottom } = section;
  const button = (label: string, action: "kill" | "cut_off" | "heal"): ReactElement => (
    <button
      className="button"
      aria-label={`${label} ${host.name}`}
      onClick={() => send({ type: "act_on_host", host: host.name, action })}
    >
      {label}
    </button>
  );
  return (
    <g className="host" data-host={host.name} data-status={host.status}>
      <rect x={-12} y={top} width={width + 24} height={Math.max(bottom - top, HOST_HEADER - 4)} rx={16} />
      <foreignObject x={0} y={top} width={width} height={HOST_HEADER - 4}>
        <div className="host-header">
          <b title={host.name}>{host.name}</b>
          <span>{host.home ? "this notebook" : STATUS[host.status]}</span>
          {!host.home && host.status !== "down" && (
            <>
              {host.status === "up" ? button("Cut off", "cut_off") : button("Reconnect", "heal")}
              {button("Kill", "kill")}
            </>
          )}
        </div>
      </foreignObject>
    </g>
  );
}
