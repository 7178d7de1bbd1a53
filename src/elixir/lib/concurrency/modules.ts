import type { LibraryModule } from "../../../runtime/modules.ts";

export const concurrencyModules: readonly LibraryModule[] = [];
