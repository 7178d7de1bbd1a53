import { useEffect, useState, type RefObject } from "react";

/** Whether the element has come within half a screen of the viewport. Once true, it stays so. */
export function useNearViewport(target: RefObject<Element | null>): boolean {
  const [near, setNear] = useState(false);
  useEffect(() => {
    if (near || target.current === null) return undefined;
    const observer = new IntersectionObserver((entries) => setNear(entries.some((entry) => entry.isIntersecting)), {
      rootMargin: "50% 0px",
    });
    observer.observe(target.current);
    return () => observer.disconnect();
  }, [near, target]);
  return near;
}
