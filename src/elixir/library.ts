/** Every module that a program finds already loaded. */
import { otpModules } from "../otp/modules.ts";
import type { Exports, LibraryModule } from "../runtime/modules.ts";
import { Runtime, type RuntimeOptions } from "../runtime/runtime.ts";
import type { Atom, Code } from "../runtime/terms.ts";
import { collectionModules } from "./lib/collections/modules.ts";
import { concurrencyModules } from "./lib/concurrency/modules.ts";
import { coreModules } from "./lib/core/modules.ts";
import { reportingModules } from "./lib/reporting/modules.ts";
import { serviceModules } from "./lib/services/modules.ts";
import { toolingModules } from "./lib/tooling/modules.ts";
import { textModules } from "./lib/text/modules.ts";

const MODULES: readonly LibraryModule[] = [
  ...otpModules,
  ...coreModules,
  ...collectionModules,
  ...concurrencyModules,
  ...reportingModules,
  ...serviceModules,
  ...textModules,
  ...toolingModules,
];

/** A module such as `:erlang` spans several areas, and each area declares its own share of it. */
function merge(first: LibraryModule, second: LibraryModule): LibraryModule {
  let merged: Map<Atom, ReadonlyMap<number, Code>> | undefined;
  const exports = (): Exports => {
    if (merged !== undefined) return merged;
    merged = new Map(first.exports());
    for (const [name, arities] of second.exports())
      merged.set(name, new Map([...(merged.get(name) ?? []), ...arities]));
    return merged;
  };
  return { name: first.name, exports };
}

export const LIBRARY: ReadonlyMap<Atom, LibraryModule> = MODULES.reduce((library, module) => {
  const known = library.get(module.name);
  return library.set(module.name, known === undefined ? module : merge(known, module));
}, new Map<Atom, LibraryModule>());

export function createRuntime(options?: RuntimeOptions): Runtime {
  return new Runtime(LIBRARY, options);
}
