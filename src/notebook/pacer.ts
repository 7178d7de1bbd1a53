/** Runs a runtime in short batches, with its virtual clock following the wall clock. */
import type { Runtime } from "../runtime/runtime.ts";

/** Milliseconds of work before the worker looks at its messages again. */
const BATCH = 10;
/** Virtual microseconds between looks at the wall clock: one full turn, or some dozens of short ones. */
const GLANCE = 30;
/** Microseconds by which virtual time may fall behind. The rest of a stall or a sleeping laptop is written off. */
const MOST_LAG = 250_000;
/**
 * While processes are busy, virtual time catches up by at most this many microseconds for each millisecond of work.
 * So timers keep time beside an endless loop, but one slow turn, such as a compilation, cannot make a call time out.
 */
const CATCH_UP = 2000;

export class Pacer {
  /** The virtual time that the wall clock has reached. */
  private target = 0;
  private lastWall: number;
  /** The virtual time up to which nothing was going to happen, so that the worker was right to sleep. */
  private quietUntil = Infinity;

  constructor(
    private readonly runtime: Runtime,
    private readonly wall: () => number,
  ) {
    this.lastWall = wall();
  }

  /** Runs one batch, or until `done`. Returns the milliseconds until there is more to do, which may be `Infinity`. */
  advance(done: () => boolean): number {
    const { runtime } = this;
    const { clock } = runtime;
    const start = this.follow();
    let glanced = clock.now;
    const pauses = (): boolean => clock.now - glanced >= GLANCE || done();
    for (let mark = start; runtime.run(GLANCE * 2, this.target, pauses) === "busy"; glanced = clock.now) {
      const now = this.wall();
      if (now - mark >= 1) {
        mark = this.follow();
        clock.advanceTo(Math.min(this.target, clock.now + CATCH_UP));
      }
      if (done() || now - start >= BATCH) return 0;
    }
    this.quietUntil = clock.nextDeadline;
    return Math.max(0, (this.quietUntil - this.target) / 1000);
  }

  /** Forgets the wall time since the last batch. */
  skip(): void {
    this.lastWall = this.wall();
  }

  private follow(): number {
    const { now } = this.runtime.clock;
    const wall = this.wall();
    const reached = Math.max(this.target + (wall - this.lastWall) * 1000, now);
    this.target = Math.min(reached, Math.max(now, this.quietUntil) + MOST_LAG);
    this.quietUntil = 0;
    return (this.lastWall = wall);
  }
}
