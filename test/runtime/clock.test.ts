import fc from "fast-check";
import { expect, test } from "vitest";
import { Clock } from "../../src/runtime/clock.ts";

test("timers fire by deadline, ties in the order they were set, and cancelled ones never", () => {
  const property = fc.property(
    fc.array(fc.record({ delay: fc.nat(20), cancelled: fc.boolean() }), { size: "medium" }),
    (plans) => {
      const clock = new Clock();
      const fired: number[] = [];
      const timers = plans.map(({ delay }, index) => clock.after(delay, () => fired.push(index)));
      plans.forEach(({ cancelled }, index) => cancelled && clock.cancel(timers[index]!));
      while (clock.nextDeadline < Infinity) clock.advanceTo(clock.nextDeadline);
      const kept = [...plans.keys()].filter((index) => !plans[index]!.cancelled);
      expect(fired).toEqual(kept.sort((a, b) => plans[a]!.delay - plans[b]!.delay));
    },
  );
  fc.assert(property, { seed: 1 });
});
