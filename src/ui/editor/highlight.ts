import hljs from "highlight.js/lib/core";
import elixir from "highlight.js/lib/languages/elixir";
import "./highlight.css";

hljs.registerLanguage("elixir", elixir);

/** Elixir source as HTML, with all of its text escaped. */
export function highlight(source: string): string {
  return hljs.highlight(source, { language: "elixir", ignoreIllegals: true }).value;
}
