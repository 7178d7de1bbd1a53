import type { Clock } from "./clock.ts";
import { asRaised, limitReached, Raised } from "./errors.ts";
import type { Process } from "./process.ts";
import { Random } from "./random.ts";
import { terminate } from "./signals.ts";
import { apply, drive, type Blocking } from "./stack.ts";
import { atom, NIL, NORMAL, type Result, type Term } from "./terms.ts";

/** Reductions in one turn, as on the BEAM. */
const SLICE = 4000;
/** Reductions between unwindings of JavaScript's stack: small enough for a browser's worker. */
const BURST = 1000;
/** Virtual microseconds that work takes, so that a timeout fires against a busy loop. Near the BEAM's real pace. */
const TIME_PER_REDUCTION = 0.01;
const TIME_PER_TURN = 0.5;
/** How far down the run queue a seeded schedule may reach. */
const REACH = 8;
/** The BEAM lets endless recursion eat all memory. Here that would take the learner's tab with it. */
const MAX_DEPTH = 4_000_000;
const TOO_DEEP = "a process may nest at most 4,000,000 calls. Does a recursive function lack the clause that ends it?";

/** Gives runnable processes their turns. Seed 0 is round robin; any other varies the order and the length of turns. */
export class Scheduler {
  private queue: (Process | undefined)[] = [];
  private head = 0;
  private readonly random: Random | undefined;
  private turnGivenUp = false;

  constructor(
    private readonly clock: Clock,
    seed: number,
  ) {
    this.random = seed === 0 ? undefined : new Random(seed);
  }

  /** Whether any process waits for a turn. */
  get hasWork(): boolean {
    return this.head < this.queue.length;
  }

  enqueue(p: Process): void {
    p.status = "runnable";
    this.queue.push(p);
  }

  wake(p: Process): void {
    if (p.status === "waiting") this.enqueue(p);
  }

  /** Lets others run first, as anything does that the BEAM would have the process wait for, such as IO. */
  *giveWay(): Blocking<void> {
    if (!this.hasWork) return;
    this.turnGivenUp = true;
    yield;
  }

  /** Runs one process until it waits, ends or has had its turn. Returns false if none could run. */
  turn(): boolean {
    const p = this.next();
    if (p === undefined) return false;
    const slice = this.random === undefined || this.random.below(2) === 0 ? SLICE : 1 + this.random.below(200);
    let used = 0;
    p.status = "running";
    this.turnGivenUp = false;
    while (p.status === "running" && used < slice && !this.turnGivenUp) {
      const fuel = (p.fuel = Math.min(BURST, slice - used));
      resume(p);
      const spent = fuel - p.fuel + 1;
      used += spent;
      p.reductions += spent;
    }
    if (p.status === "running") this.enqueue(p);
    this.clock.advance(TIME_PER_TURN + used * TIME_PER_REDUCTION);
    return true;
  }

  private next(): Process | undefined {
    while (this.hasWork) {
      const { queue, head } = this;
      const chosen = head + (this.random?.below(Math.min(REACH, queue.length - head)) ?? 0);
      const p = queue[chosen]!;
      queue[chosen] = queue[head];
      queue[this.head++] = undefined;
      if (this.head >= 1024 && this.head * 2 >= queue.length) {
        this.queue = queue.slice(this.head);
        this.head = 0;
      }
      if (p.alive) return p;
    }
    return undefined;
  }
}

/** Resumes saved frames until the process suspends again or has none left. */
function resume(p: Process): void {
  let outcome: Result | Raised = p.depth > MAX_DEPTH ? limitReached(TOO_DEEP) : NIL;
  while (outcome !== undefined && p.alive) {
    const frame = p.pop();
    try {
      if (frame !== undefined) outcome = outcome instanceof Raised ? frame.fail(p, outcome) : frame.resume(p, outcome);
      else outcome = finish(p, outcome);
    } catch (thrown) {
      outcome = asRaised(thrown);
    }
  }
}

function finish(p: Process, outcome: Term | Raised): Result {
  if (outcome instanceof Raised && outcome.kind !== "exit") return drive(p, reportThenDie(p, outcome.exitReason));
  terminate(p, outcome instanceof Raised ? outcome.reason : NORMAL, p.cause);
  return undefined;
}

/** The kernel knows no language, so whichever is loaded words the report: `:logger.process_crashed/1`. */
function* reportThenDie(p: Process, reason: Term): Blocking {
  try {
    void (apply(p, atom("logger"), atom("process_crashed"), [reason]) ?? (yield));
  } catch {
    // A report that cannot be written must not change how the process ends.
  }
  terminate(p, reason, p.cause);
  return NIL;
}
