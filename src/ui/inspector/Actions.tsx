import { useState, type ReactElement, type ReactNode } from "react";
import type { Action, InspectorView } from "../../notebook/protocol.ts";
import { send } from "../session/session.ts";
import { useInspector } from "./store.ts";

function act(action: Action): void {
  const { key } = useInspector.getState();
  if (key !== undefined) send({ type: "act", key, action });
}

interface ButtonProps {
  readonly action: Action;
  readonly enabled: boolean;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Never `disabled`, which would drop the keyboard's focus while a process is restarting. */
export function ActionButton({ action, enabled, className = "", children }: ButtonProps): ReactElement {
  return (
    <button className={`button ${className}`} aria-disabled={!enabled} onClick={() => enabled && act(action)}>
      {children}
    </button>
  );
}

interface FormProps {
  readonly label: string;
  readonly verb: string;
  readonly example: string;
  readonly enabled: boolean;
  readonly action: (term: string) => Action;
}

function TermForm({ label, verb, example, enabled, action }: FormProps): ReactElement {
  const [term, setTerm] = useState(example);
  return (
    <form
      className="term-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (enabled) act(action(term));
      }}
    >
      <label>
        <span>{label}</span>
        <input
          value={term}
          required
          spellCheck={false}
          autoCapitalize="off"
          autoCorrect="off"
          onChange={(event) => setTerm(event.target.value)}
        />
      </label>
      <button className="button" aria-disabled={!enabled}>
        {verb}
      </button>
    </form>
  );
}

export function Actions({
  view: { child },
  alive,
}: {
  readonly view: InspectorView;
  readonly alive: boolean;
}): ReactElement {
  return (
    <div className="actions">
      <TermForm
        label="Message"
        verb="Send"
        example=":hello"
        enabled={alive}
        action={(message) => ({ type: "send", message })}
      />
      <TermForm
        label="Reason"
        verb="Exit"
        example=":boom"
        enabled={alive}
        action={(reason) => ({ type: "exit", reason })}
      />
      {child && (
        <div className="child-actions">
          <span>Ask its supervisor to</span>
          <ActionButton action={{ type: "terminate_child" }} enabled={child.canTerminate}>
            Terminate
          </ActionButton>
          <ActionButton action={{ type: "restart_child" }} enabled={child.canRestart}>
            Restart
          </ActionButton>
        </div>
      )}
    </div>
  );
}
