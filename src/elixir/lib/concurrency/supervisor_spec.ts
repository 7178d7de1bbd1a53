/** `Supervisor.Spec`, the way to describe children before Elixir 1.5. */
import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import type { Process } from "../../../runtime/process.ts";
import type { Blocking } from "../../../runtime/stack.ts";
import { atom, equals, INFINITY, isTuple, keywordGet, list, OK, type Term } from "../../../runtime/terms.ts";
import { argumentError } from "../../struct.ts";
import { deprecated } from "./deprecation.ts";
import { requiredStrategy, restartLimits } from "./supervisor.ts";
import { show } from "../reporting/inspect.ts";

function outdated(p: Process, name: string): Blocking<void> {
  return deprecated(p, `Supervisor.Spec.${name} is deprecated. Use the child specifications of Supervisor instead`);
}

export const supervisorSpec = elixirModule("Supervisor.Spec", (m) => {
  for (const [type, patience] of Object.entries({ worker: 5000, supervisor: INFINITY })) {
    function* describe(p: Process, module: Term, args: Term, options?: Term): Blocking {
      yield* outdated(p, `${type}/${options === undefined ? 2 : 3}`);
      const option = (key: string, fallback: Term): Term => keywordGet(options, key) ?? fallback;
      const start = [module, option("function", atom("start_link")), args];
      const policy = [option("restart", atom("permanent")), option("shutdown", patience)];
      return [option("id", module), start, ...policy, atom(type), option("modules", list([module]))];
    }
    m.blocking(type, [t.any, t.any], describe);
    m.blocking(type, [t.any, t.any, t.list], describe);
  }
  m.blocking("supervise", [t.array, t.list], function* (p, children, options) {
    yield* outdated(p, "supervise/2");
    const strategy = requiredStrategy(options);
    const ids = children.map((child) => (isTuple(child) ? child[0]! : child));
    const repeated = ids.find((id, index) => ids.slice(index + 1).some((other) => equals(id, other)));
    if (repeated !== undefined) {
      const advice = "please explicitly pass the :id option when defining this worker/supervisor";
      throw argumentError(`duplicated ID ${show(repeated)} found in the supervisor specification, ${advice}`);
    }
    const { intensity, period } = restartLimits(options);
    return [OK, [[strategy, intensity, period], list(children)]];
  });
});
