import type { ReactElement } from "react";

/** Plain text with code between backticks, as the engine words its remarks. Nothing else in it is markup. */
export function Sentence({ text }: { readonly text: string }): ReactElement {
  return (
    <span className="sentence">
      {text.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>))}
    </span>
  );
}
