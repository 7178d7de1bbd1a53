/** Scrolls no further than it takes to show the element. */
export function reveal(element: Element | null): void {
  const calm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  element?.scrollIntoView({ block: "nearest", behavior: calm ? "instant" : "smooth" });
}
