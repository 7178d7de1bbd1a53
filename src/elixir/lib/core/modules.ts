/** The modules that the language itself rests on. */
import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import { codeModule, erlangCodeModule } from "./code.ts";
import { erlangModule } from "./erlang.ts";
import { functionModule } from "./function.ts";
import { defineAttributes } from "./kernel/attributes.ts";
import { defineControlFlow } from "./kernel/control_flow.ts";
import { defineDbg } from "./kernel/dbg.ts";
import { defineDefinitions } from "./kernel/definitions.ts";
import { defineFunctions } from "./kernel/functions.ts";
import { defineGuards } from "./kernel/guards.ts";
import { defineNestedAccess } from "./kernel/nested_access.ts";
import { defineProtocolMacros, protocolModule } from "./protocols.ts";
import { defineSigils } from "./kernel/sigils.ts";
import { macroEnvModule, macroExpansionModule } from "./macro_env.ts";
import { moduleModule } from "./module.ts";
import { defineOperators } from "./operators.ts";
import { recordModule } from "./record.ts";
import { exitHooks } from "../../exit_hooks.ts";
import * as t from "../../../runtime/params.ts";
import { defmacro, quoted } from "../../macro.ts";
import { OK } from "../../../runtime/terms.ts";

function defineBitwiseUse(m: ModuleBuilder): void {
  defmacro(m, "__using__", [t.any], () => quoted`import Bitwise`);
}

function defineAtExit(m: ModuleBuilder): void {
  m.def("at_exit", [t.fun(1)], (p, hook) => {
    p.runtime.state(exitHooks).push(hook);
    return OK;
  });
}

export const coreModules: readonly LibraryModule[] = [
  elixirModule(
    "Kernel",
    defineOperators,
    defineFunctions,
    defineControlFlow,
    defineGuards,
    defineDefinitions,
    defineAttributes,
    defineProtocolMacros,
    defineNestedAccess,
    defineSigils,
    defineDbg,
  ),
  elixirModule("Bitwise", defineOperators, defineBitwiseUse),
  elixirModule("System", defineAtExit),
  codeModule,
  erlangCodeModule,
  erlangModule,
  functionModule,
  macroEnvModule,
  macroExpansionModule,
  moduleModule,
  protocolModule,
  recordModule,
];
