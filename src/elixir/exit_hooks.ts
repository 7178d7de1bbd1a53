import type { Fun } from "../runtime/terms.ts";

/** What `System.at_exit/1` has registered, oldest first. For `runtime.state`. */
export const exitHooks = (): Fun[] => [];
