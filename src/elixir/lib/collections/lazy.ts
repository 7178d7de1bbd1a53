/** Lazy enumerables as terms, and `Enumerable.reduce/3` over any cursor. */
import { asRaised, functionClause } from "../../../runtime/errors.ts";
import { blockingFun } from "../../../runtime/native.ts";
import type { Process } from "../../../runtime/process.ts";
import { call2, drive, type Blocking } from "../../../runtime/stack.ts";
import { alias, atom, atoms, Fun, isTagged } from "../../../runtime/terms.ts";
import type { FunOrigin, Term, Tuple } from "../../../runtime/terms.ts";
import { END, HALT, ProducerCursor, type Cursor, type Producer, type Walk } from "./cursor.ts";

const a = atoms("cont", "halt", "suspend", "done", "halted", "suspended");

/** A function of arity 2, as most streams are on the BEAM. Native code skips the protocol and reads its producer. */
export class LazyFun extends Fun {
  constructor(
    origin: FunOrigin,
    env: Tuple,
    readonly produce: (walk: Walk) => Producer,
  ) {
    super(2, (p, command, fun) => drive(p, reduceProducer(p, produce, command, fun)), origin, env);
  }
}

/** The origin of a fun made by a library function such as "Stream.map/2". */
export function madeBy(signature: string): FunOrigin {
  const dot = signature.lastIndexOf(".");
  const name = atom(`-${signature.slice(dot + 1)}-fun-0-`);
  return { module: alias(signature.slice(0, dot)), name, external: false, index: 0 };
}

/**
 * A place in an enumeration. A cursor only moves forward, but a continuation may be called twice,
 * so each place remembers the item that followed it.
 */
interface Place {
  following?: readonly [item: Term, place: Place];
}

export function reduceProducer(p: Process, produce: (walk: Walk) => Producer, command: Term, fun: Term): Blocking {
  const walk: Walk = { p };
  return reduceCursor(walk, new ProducerCursor(walk, produce(walk)), command, fun);
}

/** `Enumerable.reduce/3`, from the given place on. */
export function* reduceCursor(walk: Walk, items: Cursor, command: Term, fun: Term, place: Place = {}): Blocking {
  try {
    while (isTagged(command, a.cont, 2)) {
      const [item, next] = (place.following ??= [items.next() ?? (yield), {}]);
      if (item === END) return [walk.halted ? a.halted : a.done, command[1]];
      place = next;
      command = call2(walk.p, fun, item, command[1]) ?? (yield);
    }
    if (isTagged(command, a.suspend, 2)) return [a.suspended, command[1], continuation(walk, items, fun, place)];
    if (!isTagged(command, a.halt, 2)) throw functionClause();
  } catch (thrown) {
    if (items instanceof ProducerCursor) yield* items.close(asRaised(thrown));
    throw thrown;
  }
  if (items instanceof ProducerCursor) yield* items.close(HALT);
  return [a.halted, command[1]];
}

function continuation(walk: Walk, items: Cursor, fun: Term, place: Place): Fun {
  const resume = (p: Process, command: Term): Blocking => {
    walk.p = p;
    return reduceCursor(walk, items, command, fun, place);
  };
  return blockingFun(1, resume, [walk.p.runtime.nextId()]);
}
