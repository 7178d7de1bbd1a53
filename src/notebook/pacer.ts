/** Runs a runtime in short batches, with its virtual clock following the wall clock. */
import type { Runtime } from "../runtime/runtime.ts";

/** Milliseconds of work before the worker looks at its messages again. */
const BATCH = 10;
/** Virtual microseconds between looks at the wall clock: one full turn, or some dozens of short ones. */
const GLANCE = 30;
/** Microseconds by which virtual time may fall behind. The rest of a stall or a sleeping laptop is written off. */
const MOST_LAG = 250_000;

export class Pacer {
  /** The virtual time that the wall clock has reached. */
  private target = 0;
  private lastWall: number;
  /** The virtual time up to which nothing was going to happen, so that the worker was right to sleep. */
  private quietUntil = Infinity;

  /** The milliseconds that a stretch of work has typically taken since the runtime last came to rest. */
  private stride = 1;
  private lastStep: number | undefined;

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
    while (runtime.run(GLANCE * 2, this.target, pauses) === "busy") {
      const now = this.wall();
      const elapsed = now - (this.lastStep ??= start);
      if (elapsed >= 1) this.catchUp(elapsed);
      if (done() || now - start >= BATCH) return 0;
      glanced = clock.now;
    }
    this.stride = 1;
    this.lastStep = undefined;
    this.quietUntil = clock.nextDeadline;
    return Math.max(0, (this.quietUntil - this.target) / 1000);
  }

  /** Forgets the wall time since the last batch. */
  skip(): void {
    this.lastWall = this.wall();
  }

  /**
   * Moves the clock on while processes are busy, by what work typically takes and not by what it just took. So timers
   * keep time beside an endless loop, but one slow turn, such as a compilation, cannot make a call time out.
   */
  private catchUp(elapsed: number): void {
    const { clock } = this.runtime;
    this.lastStep = this.follow();
    clock.advanceTo(Math.min(this.target, clock.now + 2000 * this.stride));
    this.stride += (Math.min(elapsed, 3 * this.stride) - this.stride) / 2;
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
