/** The two ways in which `File` reports a fault of the disk: `{:error, reason}`, and an exception. */
import type { Raised } from "../../../../runtime/errors.ts";
import type { Process } from "../../../../runtime/process.ts";
import { atom, ERROR, OK, type Binary, type Term } from "../../../../runtime/terms.ts";
import { exception } from "../../../struct.ts";
import { disk, DiskFault, type Disk } from "./disk.ts";

export function attempt<T>(p: Process, operation: (disk: Disk) => T): T | DiskFault {
  try {
    return operation(p.runtime.state(disk));
  } catch (thrown) {
    if (thrown instanceof DiskFault) return thrown;
    throw thrown;
  }
}

/** An operation with no result is plain `:ok`. */
export function tagged(result: Term | void | DiskFault): Term {
  if (result instanceof DiskFault) return [ERROR, atom(result.reason)];
  return result === undefined ? OK : [OK, result];
}

function fileError(action: Binary, path: Binary, { reason }: DiskFault): Raised {
  return exception("File.Error", { reason: atom(reason), path, action });
}

export function orRaise<T>(p: Process, action: Binary, path: Binary, operation: (disk: Disk) => T): T {
  const result = attempt(p, operation);
  if (result instanceof DiskFault) throw fileError(action, path, result);
  return result;
}
