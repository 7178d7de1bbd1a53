import type { LibraryModule } from "../../../runtime/modules.ts";

export const coreModules: readonly LibraryModule[] = [];
