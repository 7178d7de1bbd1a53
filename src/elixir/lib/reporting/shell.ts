/** The helpers that people know from `iex` and `erl`, and use in a notebook too. */
import type { LibraryModule } from "../../../runtime/modules.ts";
import { elixirModule, erlangModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import { poll } from "../../../runtime/receive.ts";
import { apply, type Blocking } from "../../../runtime/stack.ts";
import { atom, charlist, fromText, list, OK, type Binary, type Result, type Term } from "../../../runtime/terms.ts";
import { formatText } from "./erlang_io/format.ts";
import { inspectBroken } from "./inspect.ts";
import { write } from "./output.ts";

function pidFrom(p: Process, text: string): Result {
  return apply(p, atom("erlang"), atom("list_to_pid"), [charlist(`<${text}>`)]);
}

function shellFunctions(
  describe: (p: Process, message: Term) => Blocking<Binary> | Binary,
): (m: ModuleBuilder) => void {
  return (m) => {
    m.def("pid", [t.nonNegative, t.nonNegative, t.nonNegative], (p, ...parts) => pidFrom(p, parts.join(".")));
    m.blocking("flush", [], function* (p) {
      for (let message; (message = poll(p, () => true)) !== undefined;) {
        const text = describe(p, message);
        yield* write(p, atom("stdio"), `${typeof text === "string" ? text : yield* text}\n`);
      }
      return OK;
    });
  };
}

export const shellModules: readonly LibraryModule[] = [
  elixirModule("IEx.Helpers", shellFunctions(inspectBroken), (m) => {
    m.def("pid", [t.text], (p, text) => pidFrom(p, text.replace(/^#PID<(.*)>$/, "$1")));
  }),
  erlangModule(
    "c",
    shellFunctions((_p, message) => fromText(formatText("Shell got ~p", list([message])))),
  ),
];
