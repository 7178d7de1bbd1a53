import { useState, type ReactElement, type ReactNode } from "react";
import type { Action, ChildView } from "../../notebook/protocol.ts";
import { send } from "../session/session.ts";
import { useInspector } from "./store.ts";

function act(action: Action): void {
  const { key } = useInspector.getState();
  if (key !== undefined) send({ type: "act", key, action });
}

interface ButtonProps {
  readonly action: Action;
  readonly enabled: boolean;
  readonly title: string;
  readonly className?: string;
  readonly children: ReactNode;
}

/** Never `disabled`, which would drop the keyboard's focus while a process is restarting. */
export function ActionButton({ action, enabled, title, className = "", children }: ButtonProps): ReactElement {
  return (
    <button
      className={`button ${className}`}
      title={title}
      aria-disabled={!enabled}
      onClick={() => enabled && act(action)}
    >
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

export function Signals({ alive }: { readonly alive: boolean }): ReactElement {
  return (
    <div className="signals">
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
    </div>
  );
}

export function ChildActions({ child }: { readonly child: ChildView }): ReactElement {
  const ask = `Ask ${child.supervisor.name} to`;
  const restart =
    child.id === undefined
      ? "A dynamic child has no id to restart it by"
      : `${ask} restart this child, once it is terminated`;
  return (
    <span className="child-actions">
      <ActionButton action={{ type: "terminate_child" }} enabled={child.canTerminate} title={`${ask} stop this child`}>
        Terminate
      </ActionButton>
      <ActionButton action={{ type: "restart_child" }} enabled={child.canRestart} title={restart}>
        Restart
      </ActionButton>
    </span>
  );
}
