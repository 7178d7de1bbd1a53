// Markdown to elements that can run no script, load nothing from elsewhere and pose as no part of the page.
import createPurifier from "dompurify";
import { marked } from "marked";
import { highlight } from "../editor/highlight.ts";

// Mermaid adds hooks to the shared purifier, so prose has its own.
const purifier = createPurifier(window);

const ALLOWED_TAGS = `a b blockquote br code dd del details div dl dt em h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p
  pre s span strong sub summary sup table tbody td th thead tr ul`.split(/\s+/);
const ALLOWED_ATTR = ["align", "alt", "class", "colspan", "href", "open", "rowspan", "src", "start", "title"];

purifier.addHook("uponSanitizeAttribute", (_element, attribute) => {
  if (attribute.attrName === "class") attribute.keepAttr = /^language-\w+$/.test(attribute.attrValue);
  if (attribute.attrName === "src") attribute.keepAttr = attribute.attrValue.startsWith("data:image/");
});

export function renderMarkdown(markdown: string): DocumentFragment {
  const fragment =
    purifier.sanitize(marked.parse(markdown, { async: false }), {
      ALLOWED_TAGS,
      ALLOWED_ATTR,
      ALLOW_DATA_ATTR: false,
      ALLOW_ARIA_ATTR: false,
      RETURN_DOM_FRAGMENT: true,
    }) ?? new DocumentFragment();
  for (const code of fragment.querySelectorAll("code.language-elixir")) code.innerHTML = highlight(code.textContent);
  // A block that scrolls sideways has to be reachable by keyboard.
  for (const block of fragment.querySelectorAll("pre")) block.tabIndex = 0;
  for (const link of fragment.querySelectorAll<HTMLAnchorElement>('a[href]:not([href^="#"])')) {
    link.target = "_blank";
    link.rel = "noopener noreferrer";
  }
  return fragment;
}
