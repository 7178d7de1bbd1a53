import { useLayoutEffect, useRef, type ReactElement } from "react";
import { renderMarkdown } from "./markdown.ts";
import "./prose.css";

export function Prose({ markdown }: { readonly markdown: string }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => host.current?.replaceChildren(renderMarkdown(markdown)), [markdown]);
  return <div ref={host} className="prose" />;
}
