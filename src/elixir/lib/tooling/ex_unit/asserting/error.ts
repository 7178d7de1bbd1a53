/** The error that a failed assertion raises. */
import type { Raised } from "../../../../../runtime/errors.ts";
import { atom, type Term } from "../../../../../runtime/terms.ts";
import { exception } from "../../../../struct.ts";

/** Stands in a field that does not apply, since `nil` may be the very value that was compared. */
export const NO_VALUE = atom("ex_unit_no_meaningful_value");

export const ASSERTION_FIELDS = {
  left: NO_VALUE,
  right: NO_VALUE,
  message: NO_VALUE,
  expr: NO_VALUE,
  args: NO_VALUE,
  doctest: NO_VALUE,
  /** An operator, `{:match, pins}` or `{:mailbox, pins, messages}`. With the last two, `left` is a quoted pattern. */
  context: atom("=="),
};

export type AssertionFields = Partial<Record<keyof typeof ASSERTION_FIELDS, Term>>;

export function assertionError(fields: AssertionFields): Raised {
  return exception("ExUnit.AssertionError", { ...ASSERTION_FIELDS, ...fields });
}
