import type { LibraryModule } from "../../../runtime/modules.ts";

export const collectionModules: readonly LibraryModule[] = [];
