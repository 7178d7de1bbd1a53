import { Skull, X } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { NodeKey } from "../../notebook/protocol.ts";
import { send } from "../session/session.ts";
import { focusCard } from "../tree/focus.ts";
import { ActionButton, Actions } from "./Actions.tsx";
import { Facts } from "./Facts.tsx";
import "./inspector.css";
import { closeInspector, useInspector } from "./store.ts";

function close(): void {
  focusCard(useInspector.getState().key);
  closeInspector();
}

export function Inspector({ inspected }: { readonly inspected: NodeKey }): ReactElement {
  const panel = useRef<HTMLElement>(null);
  const { view, gone, outcome, focusRequests } = useInspector();
  useEffect(() => {
    send({ type: "inspect", key: inspected });
    return () => send({ type: "inspect", key: undefined });
  }, [inspected]);
  useEffect(() => {
    if (focusRequests > 0) panel.current?.focus();
  }, [focusRequests]);
  useEffect(() => {
    const element = panel.current;
    const onKeyDown = ({ key }: KeyboardEvent): void => (key === "Escape" ? close() : undefined);
    element?.addEventListener("keydown", onKeyDown);
    return () => element?.removeEventListener("keydown", onKeyDown);
  }, []);

  const node = view?.node;
  const alive = !gone && node?.status === "alive";
  return (
    <section ref={panel} className="inspector" aria-label="Inspector" tabIndex={-1}>
      <header>
        <div>
          <h3>{node?.name ?? (gone ? "This process has ended" : "Looking…")}</h3>
          <p>
            <code data-fact="pid">{node?.pid}</code>{" "}
            {[node?.behaviour, gone ? "has ended" : view?.activity].filter(Boolean).join(" · ")}
          </p>
        </div>
        <ActionButton action={{ type: "kill" }} enabled={alive} className="danger">
          <Skull /> Kill
        </ActionButton>
        <button className="button quiet" aria-label="Close the inspector" onClick={close}>
          <X />
        </button>
      </header>
      <div className="inspector-body">
        {view && <Facts view={view} />}
        {view && !gone && <Actions view={view} alive={alive} />}
      </div>
      <output className="outcome" data-ok={outcome?.ok}>
        {outcome?.text}
      </output>
    </section>
  );
}
