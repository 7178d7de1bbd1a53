/** The errors that several collections raise. */
import type { Raised } from "../../../runtime/errors.ts";
import { NIL, toText, type Term } from "../../../runtime/terms.ts";
import { exception } from "../../struct.ts";
import { inspectPlain } from "../reporting/inspect.ts";

/** A term as it stands in an error's message. */
export function shown(term: Term): string {
  return toText(inspectPlain(term, { width: Infinity }));
}

export function emptyError(): Raised {
  return exception("Enum.EmptyError", { message: "empty error" });
}

export function outOfBounds(): Raised {
  return exception("Enum.OutOfBoundsError", { message: "out of bounds error" });
}

export function keyError(key: Term, term: Term): Raised {
  return exception("KeyError", { key, term, message: NIL });
}
