import { nodeFunctions, nodeNameFunctions } from "../../../otp/nodes/builtins.ts";
import { global } from "../../../otp/nodes/global.ts";
import type { LibraryModule } from "../../../runtime/modules.ts";
import { builtinModule, elixirModule } from "../../../runtime/native.ts";

export const serviceModules: readonly LibraryModule[] = [
  builtinModule("erlang", nodeFunctions),
  elixirModule("Kernel", nodeNameFunctions),
  global,
];
