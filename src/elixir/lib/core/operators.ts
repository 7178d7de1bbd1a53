import { bool, type Term } from "../../../runtime/terms.ts";
import type { ModuleBuilder } from "../../../runtime/native.ts";
import * as t from "../../../runtime/params.ts";
import { OPERATORS } from "../../operators.ts";

/** Exports this module's share of the operators, for captures and `apply`. */
export function defineOperators(m: ModuleBuilder): void {
  for (const { module, name, arity, run } of OPERATORS) {
    if (module !== m.name) continue;
    m.pure(
      name,
      Array.from({ length: arity }, () => t.any),
      (...args): Term => {
        const result = run(...args);
        return typeof result === "boolean" ? bool(result) : result;
      },
    );
  }
}
