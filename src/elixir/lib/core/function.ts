import { elixirModule } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { atom, keyword, list, type Fun, type List, type Term } from "../../../runtime/terms.ts";

export const FUN_INFO_KEY = t.oneOf("module", "name", "arity", "env", "type");

export function funInfo({
  origin,
  arity,
  env,
}: Fun): Readonly<Record<"module" | "name" | "arity" | "env" | "type", Term>> {
  return {
    module: origin.module,
    name: origin.name,
    arity,
    env: list(env),
    type: atom(origin.external ? "external" : "local"),
  };
}

export const funInfoList = (fun: Fun): List => keyword(funInfo(fun));

export const functionModule = elixirModule("Function", (m) => {
  const fun = t.refusing("badarg", t.fun());
  m.pure("identity", [t.any], (value) => value);
  m.def("capture", [t.any, t.any, t.refusing("badarg", t.nonNegative)], (p, module, name, arity) =>
    p.runtime.modules.capture(module, name, arity),
  );
  m.pure("info", [fun], funInfoList);
  m.pure("info", [fun, t.refusing("badarg", FUN_INFO_KEY)], (given, key) => [atom(key), funInfo(given)[key]]);
});
