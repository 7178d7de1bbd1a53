/** `use NamedSupervisedServer`: a GenServer with a `start_link/1` that names it after its module. */
import { declareCallbacks } from "../../../../otp/behaviour.ts";
import { startModule } from "../../../../otp/gen_server/server.ts";
import { elixirModule } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import { Atom, atom, keyword, keywordGet, NIL } from "../../../../runtime/terms.ts";
import { defmacro, quoted } from "../../../macro.ts";
import { startOptions } from "../../concurrency/start_options.ts";
import { show } from "../../reporting/inspect.ts";

export const namedSupervisedServer = elixirModule("NamedSupervisedServer", (m) => {
  declareCallbacks(m, ["start_link/1"]);
  defmacro(
    m,
    "__using__",
    [t.any],
    (_env, options) => quoted`
      @behaviour NamedSupervisedServer
      use GenServer, ${options}
      def start_link(args), do: NamedSupervisedServer.__start_link__(__MODULE__, args)
      defoverridable start_link: 1
    `,
  );
  // Under a PartitionSupervisor, each copy's name ends in its partition's number.
  m.blocking("__start_link__", [t.atom, t.list], (p, module, args) => {
    const given = keywordGet(args, "name") ?? module;
    const partition = keywordGet(args, "partition") ?? NIL;
    const name = partition !== NIL && given instanceof Atom ? atom(given.name + show(partition)) : given;
    return startModule(p, startOptions("link", keyword({ name })), module, args);
  });
});
