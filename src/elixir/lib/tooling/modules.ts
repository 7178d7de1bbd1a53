import type { LibraryModule } from "../../../runtime/modules.ts";

export const toolingModules: readonly LibraryModule[] = [];
