import type { LibraryModule } from "../../../runtime/modules.ts";

export const textModules: readonly LibraryModule[] = [];
