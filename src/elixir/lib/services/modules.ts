import type { LibraryModule } from "../../../runtime/modules.ts";

export const serviceModules: readonly LibraryModule[] = [];
