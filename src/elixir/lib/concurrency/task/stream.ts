/** `async_stream`: a lazy enumerable that runs a task for each element of another, a few at a time. */
import { TIMEOUT } from "../../../../otp/reasons.ts";
import { Batch, type BatchPlan, type Ending } from "../../../../otp/task/batch.ts";
import { funJob, type Job } from "../../../../otp/task/task.ts";
import { exit, functionClause, type Raised } from "../../../../runtime/errors.ts";
import { blockingFun, nativeFun, type ModuleBuilder } from "../../../../runtime/native.ts";
import * as t from "../../../../runtime/params.ts";
import type { Process } from "../../../../runtime/process.ts";
import { apply, call1, call2, type Blocking } from "../../../../runtime/stack.ts";
import {
  alias,
  atoms,
  Cons,
  EMPTY,
  ERROR,
  isTagged,
  isTuple,
  keywordGet,
  list,
  OK,
} from "../../../../runtime/terms.ts";
import { TRUE, truthy, type Term, type Tuple } from "../../../../runtime/terms.ts";
import { ENUMERABLE } from "../../../protocol.ts";
import { argumentError } from "../../../struct.ts";
import { timeoutTerm } from "../gen_server.ts";

const a = atoms(
  ...(["cont", "halt", "halted", "suspend", "suspended", "done", "exit", "reduce", "stream"] as const),
  ...(["schedulers_online"] as const),
);

/** Where a stream's tasks come from. */
export interface TaskSource extends Omit<BatchPlan, "timeout"> {
  /** What to raise when no task can be had. */
  refused(reason: Term): Raised;
}

interface Settings {
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly timeout: number;
  readonly onTimeout: "exit" | "kill_task";
  readonly zipInput: boolean;
}

function* readSettings(p: Process, options: Term): Blocking<Settings> {
  const given = keywordGet(options, "max_concurrency") ?? apply(p, alias("System"), a.schedulers_online, []) ?? (yield);
  const concurrency = t.positive.read(given);
  if (concurrency === undefined) throw argumentError(":max_concurrency must be an integer greater than zero");
  const timeout = t.timeout.read(keywordGet(options, "timeout") ?? 5000);
  if (timeout === undefined) throw argumentError(":timeout must be either a positive integer or :infinity");
  const onTimeout = t.oneOf("exit", "kill_task").read(keywordGet(options, "on_timeout") ?? a.exit);
  if (onTimeout === undefined) throw argumentError(":on_timeout must be either :exit or :kill_task");
  const ordered = truthy(keywordGet(options, "ordered") ?? TRUE);
  return { concurrency, ordered, timeout, onTimeout, zipInput: truthy(keywordGet(options, "zip_input_on_exit")) };
}

/** Suspends an enumeration at each element. */
const ONE_ELEMENT = nativeFun(2, (_p, element, taken) => [a.suspend, new Cons(element!, taken!)]);

/** One enumeration of the stream. */
class Run {
  private readonly batch: Batch;
  /** The input's continuation; `undefined` once the input has ended. */
  private input: Term | undefined;
  /** The inputs of running tasks, and the results not yet passed on, by position. */
  private readonly running = new Map<number, Term>();
  private readonly ready = new Map<number, Term>();
  private started = 0;
  private delivered = 0;

  constructor(
    private readonly p: Process,
    enumerable: Term,
    private readonly jobFor: (element: Term) => Job,
    private readonly source: TaskSource,
    private readonly settings: Settings,
  ) {
    this.batch = new Batch(p, { ...source, timeout: settings.timeout });
    this.input = nativeFun(1, (q, command) => apply(q, ENUMERABLE.name, a.reduce, [enumerable, command!, ONE_ELEMENT]));
  }

  /** `Enumerable.reduce/3`. However it ends, no task is left running. */
  *reduce(command: Term, reducer: Term): Blocking {
    let suspended = false;
    try {
      while (isTagged(command, a.cont, 2)) {
        const result = yield* this.nextResult();
        if (result === undefined) return [a.done, command[1]];
        command = call2(this.p, reducer, result, command[1]) ?? (yield);
      }
      if (isTagged(command, a.halt, 2)) return [a.halted, command[1]];
      if (!isTagged(command, a.suspend, 2)) throw functionClause();
      suspended = true;
      return [a.suspended, command[1], blockingFun(1, (_p, next) => this.reduce(next!, reducer))];
    } finally {
      if (!suspended) yield* this.close();
    }
  }

  private *nextResult(): Blocking<Term | undefined> {
    for (;;) {
      const result = this.ready.get(this.delivered);
      if (result !== undefined) {
        this.ready.delete(this.delivered++);
        return result;
      }
      if (this.input !== undefined && this.running.size < this.settings.concurrency) yield* this.startNext(this.input);
      else if (this.running.size > 0) this.note(yield* this.batch.nextEnding());
      else return undefined;
    }
  }

  private *startNext(input: Term): Blocking<void> {
    // An input that raises has cleaned up after itself, and must not be halted too.
    this.input = undefined;
    const [, taken, rest] = (call1(this.p, input, [a.cont, EMPTY]) ?? (yield)) as Tuple;
    this.input = rest;
    if (!(taken instanceof Cons)) return;
    const answer = yield* this.batch.start(this.started, this.jobFor(taken.head));
    if (isTagged(answer, ERROR, 2)) throw this.source.refused(answer[1]);
    if (isTuple(answer, 5)) throw this.failure(answer[4]);
    this.running.set(this.started++, taken.head);
  }

  private note(ending: Ending): void {
    if (ending.how === "broken") throw this.failure(ending.value);
    const { how, position, value } = ending;
    const { onTimeout, zipInput, ordered } = this.settings;
    if (how === "timed_out" && onTimeout === "exit") throw this.failure(TIMEOUT);
    const reason = how === "timed_out" ? TIMEOUT : value;
    const result =
      how === "finished" ? [OK, value] : [a.exit, zipInput ? [this.running.get(position)!, reason] : reason];
    this.running.delete(position);
    this.ready.set(ordered ? position : this.delivered, result);
  }

  private failure(reason: Term): Raised {
    return exit([reason, [alias("Task.Supervised"), a.stream, list([timeoutTerm(this.settings.timeout)])]]);
  }

  private *close(): Blocking<void> {
    yield* this.batch.close();
    if (this.input !== undefined) void (call1(this.p, this.input, [a.halt, EMPTY]) ?? (yield));
  }
}

/** Declares `name(..leading, enumerable, fun, options)` and `name(..leading, enumerable, module, function, args, options)`. */
export function streamFunctions(
  m: ModuleBuilder,
  name: string,
  leading: 0 | 1,
  sourceFor: (consumer: Process, first: Term, options: Term) => TaskSource,
): void {
  function* stream(p: Process, given: Tuple, jobFor: (element: Term) => Job): Blocking {
    const options = given.at(-1)!;
    const settings = yield* readSettings(p, options);
    const reduce = (consumer: Process, command: Term, reducer: Term): Blocking =>
      new Run(consumer, given[leading]!, jobFor, sourceFor(consumer, given[0]!, options), settings).reduce(
        command,
        reducer,
      );
    return blockingFun(2, reduce, given);
  }
  const before: t.Param<Term>[] = leading === 0 ? [t.any] : [t.any, t.any];
  m.blocking(name, [...before, t.fun(1), t.options], (p, ...given) =>
    stream(p, given, (element) => funJob(given.at(-2)!, [element])),
  );
  m.blocking(name, [...before, t.atom, t.atom, t.list, t.options], (p, ...given) =>
    stream(p, given, (element) => [given.at(-4)!, given.at(-3)!, new Cons(element, given.at(-2)!)]),
  );
}
