import type { LibraryModule } from "../runtime/modules.ts";

export const otpModules: readonly LibraryModule[] = [];
