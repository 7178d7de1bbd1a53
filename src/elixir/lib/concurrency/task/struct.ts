/** `%Task{}`: the handle with which its owner awaits a task. */
import type { Task } from "../../../../otp/task/awaiting.ts";
import type { Job } from "../../../../otp/task/task.ts";
import { functionClause } from "../../../../runtime/errors.ts";
import type { ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atom, list, listLength, NIL, type Term } from "../../../../runtime/terms.ts";
import { buildStruct } from "../../../module/structs.ts";
import { argumentError, StructType } from "../../../struct.ts";
import { show } from "../../reporting/inspect.ts";

const FIELDS = { mfa: NIL, owner: NIL, pid: NIL, ref: NIL };

export const TASK = new StructType("Task", FIELDS);

/** Like `TASK.define`, but every field must be given. */
export function structFunctions(m: ModuleBuilder): void {
  const info = { blank: TASK.make({}), enforced: Object.keys(FIELDS).map(atom) };
  m.pure("__struct__", [], () => info.blank);
  m.pure("__struct__", [t.array], (pairs) => buildStruct(info, pairs));
  m.pure("__fields__", [], () => list(info.enforced));
}

export function taskStruct(p: Process, { pid, ref }: Task, [module, name, args]: Job): Term {
  return TASK.make({ mfa: [module, name, listLength(args)], owner: p.pid, pid: pid ?? NIL, ref });
}

/** The task behind a struct, which only its owner may ask about. */
export function ownTask(p: Process, struct: Term): Task {
  if (!TASK.is(struct)) throw functionClause();
  if (TASK.get(struct, "owner") !== p.pid) {
    throw argumentError(`task ${show(struct)} must be queried from the owner but was queried from ${show(p.pid)}`);
  }
  const ref = t.ref.read(TASK.get(struct, "ref"));
  if (ref === undefined) throw functionClause();
  return { pid: t.pid.read(TASK.get(struct, "pid")), ref };
}
