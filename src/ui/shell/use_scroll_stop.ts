import { useLayoutEffect, useRef, type RefObject } from "react";

/** Makes a box a stop for the Tab key while it has more in it than it shows, so the keyboard can scroll it. */
export function useScrollStop<E extends HTMLElement>(): RefObject<E | null> {
  const box = useRef<E>(null);
  useLayoutEffect(() => {
    const element = box.current;
    if (element !== null) element.tabIndex = element.scrollHeight > element.clientHeight + 1 ? 0 : -1;
  });
  return box;
}
