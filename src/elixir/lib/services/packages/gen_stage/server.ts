/** The process of a stage. */
import { start, type Start } from "../../../../../otp/behaviour.ts";
import { GenServer } from "../../../../../otp/gen_server/server.ts";
import { badmatch } from "../../../../../runtime/errors.ts";
import { nativeFun } from "../../../../../runtime/native.ts";
import * as t from "../../../../../runtime/params.ts";
import type { Process } from "../../../../../runtime/process.ts";
import { call1, type Blocking } from "../../../../../runtime/stack.ts";
import { atom, charlist, list, NIL, toArray, type Atom, type Pid, type Term } from "../../../../../runtime/terms.ts";
import { StructType } from "../../../../struct.ts";
import type { StageModule } from "./callbacks.ts";
import type { From } from "./protocol.ts";
import { Stage } from "./stage.ts";

export const GEN_STAGE = new StructType("GenStage", { mod: NIL, state: NIL, type: NIL });

/** `:sys` sees the callbacks' state inside a `%GenStage{}`. */
class StageServer extends GenServer {
  constructor(
    p: Process,
    parent: Pid,
    how: Start,
    private readonly stage: Stage,
  ) {
    super(p, parent, how, stage);
  }

  private wrapped(state: Term): Term {
    return GEN_STAGE.make({ mod: this.module, type: this.stage.type, state });
  }

  override *getState(): Blocking {
    return this.wrapped(yield* super.getState());
  }

  override *formatStatus(mode: Atom): Blocking {
    const sections = toArray(yield* super.formatStatus(mode))!;
    if (this.module !== undefined && this.p.runtime.modules.isExported(this.module, atom("format_status"), 2))
      return list(sections);
    const { type, producer, consumer } = this.stage;
    const pids = (others: Iterable<{ readonly from: From }>): Term => list(Array.from(others, ({ from }) => from[0]));
    const details = Object.entries({
      State: this.state,
      Stage: type,
      Dispatcher: producer?.dispatcher.module,
      Producers: consumer && pids(consumer.producers.values()),
      Consumers: producer && pids(producer.consumers.values()),
      "Buffer size": producer?.buffer.length,
    }).flatMap(([label, value]) => (value === undefined ? [] : [[charlist(label), value]]));
    return list(sections.with(2, [atom("data"), list(details)]));
  }

  override *replaceState(fun: Term): Blocking {
    const replaced = call1(this.p, fun, yield* this.getState()) ?? (yield);
    const state = t.map.read(replaced)?.field("state");
    if (state === undefined) throw badmatch(replaced);
    return this.wrapped(yield* super.replaceState(nativeFun(1, () => state)));
  }
}

export function startStage(
  p: Process,
  how: Start,
  module: Atom,
  create: (self: Process) => StageModule,
  argument: Term = NIL,
): Blocking {
  return start(
    p,
    how,
    [module, atom("init"), 1],
    (self, parent) => new StageServer(self, parent, how, new Stage(self, create(self), argument)),
  );
}
