import type { LibraryModule } from "../../../runtime/modules.ts";

export const reportingModules: readonly LibraryModule[] = [];
