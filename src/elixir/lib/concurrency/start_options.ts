/** The options that every Elixir `start_link` takes. */
import type { Start } from "../../../otp/behaviour.ts";
import { asVia } from "../../../otp/names.ts";
import { Atom, keywordGet, NIL, type Term } from "../../../runtime/terms.ts";
import { argumentError } from "../../struct.ts";
import { show } from "../reporting/inspect.ts";

export function startOptions(bond: Start["bond"], options: Term): Start {
  const name = keywordGet(options, "name") ?? NIL;
  if (name === NIL) return { bond, options };
  if (name instanceof Atom || asVia(name) !== undefined) return { bond, name, options };
  const forms = ["nil", "atom", "{:global, term}", "{:via, module, term}"].map((form) => `  * ${form}\n`).join("");
  throw argumentError(`expected :name option to be one of the following:\n\n${forms}\nGot: ${show(name)}\n`);
}
