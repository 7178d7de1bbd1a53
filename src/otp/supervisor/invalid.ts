import { atom, type Term } from "../../runtime/terms.ts";

/** Why a supervisor refuses a child spec or its own flags, such as `{:invalid_shutdown, -1}`. */
export class Invalid {
  readonly reason: Term;

  constructor(tag: string, value?: Term) {
    this.reason = value === undefined ? atom(tag) : [atom(tag), value];
  }
}
