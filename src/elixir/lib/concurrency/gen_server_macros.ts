/** `use GenServer`: a child spec, and default callbacks that a module's own replace. */
import { ignoreMessage } from "../../../otp/gen_server/callbacks.ts";
import { elixirModule, type ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { apply } from "../../../runtime/stack.ts";
import { alias, atom, fromText, NIL, truthy } from "../../../runtime/terms.ts";
import { warn } from "../../expand/diagnostics.ts";
import { blockingMacro, defmacro, quoted } from "../../macro.ts";
import { childSpecDefinition } from "./child_spec_macro.ts";
import { show } from "../reporting/inspect.ts";

export function genServerMacros(m: ModuleBuilder): void {
  defmacro(
    m,
    "__using__",
    [t.any],
    (_env, options) => quoted`
      @behaviour GenServer
      ${childSpecDefinition(options)}
      @before_compile GenServer

      def handle_call(_request, _from, _state), do: raise(GenServer.Default.unhandled(:call))
      def handle_cast(_request, _state), do: raise(GenServer.Default.unhandled(:cast))
      def handle_info(message, state), do: GenServer.Default.ignore(__MODULE__, message, state)
      def terminate(_reason, _state), do: :ok
      def code_change(_old_version, state, _extra), do: {:ok, state}
      defoverridable handle_call: 3, handle_cast: 2, handle_info: 2, terminate: 2, code_change: 3
    `,
  );

  blockingMacro(m, "__before_compile__", [t.any], function* (p, env) {
    const module = env.module ?? NIL;
    if (truthy(apply(p, alias("Module"), atom("defines?"), [module, [atom("init"), 1]]) ?? (yield))) return NIL;
    warn(
      p,
      env,
      `function init/1 required by behaviour GenServer is not implemented (in module ${show(module)}).\n\n` +
        "Until you write one, the argument given to start_link becomes the state, as if you had written:\n\n" +
        "    def init(init_arg), do: {:ok, init_arg}\n",
    );
    return quoted`
      def init(init_arg), do: {:ok, init_arg}
      defoverridable init: 1
    `;
  });
}

/** What the default callbacks call. */
export const genServerDefault = elixirModule("GenServer.Default", (m) => {
  m.def("unhandled", [t.oneOf("call", "cast")], (p, kind) => {
    const callback = kind === "call" ? "handle_call/3" : "handle_cast/2";
    return fromText(`attempted to ${kind} GenServer ${show(p.name ?? p.pid)} but no ${callback} clause was provided`);
  });
  m.blocking("ignore", [t.atom, t.any, t.any], ignoreMessage);
});
