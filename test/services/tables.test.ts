import fc from "fast-check";
import { expect, test } from "vitest";
import { SortedTable } from "../../src/otp/ets/sorted_table.ts";
import { TermTable } from "../../src/otp/term_table.ts";
import { printed } from "./printed.ts";

const changes = fc.array(fc.tuple(fc.nat(900), fc.nat(3)), { minLength: 1000, maxLength: 1500 });

function walk(first) {
  const keys = [];
  for (let place = first; place !== undefined; place = place.next()) keys.push(place.key);
  return keys;
}

/** Makes the same changes to a table and to a plain Map. A value of 0 deletes. */
function model(table, steps, asKey) {
  const expected = new Map();
  for (const [key, value] of steps) {
    if (value === 0) table.delete(asKey(key));
    else table.set(asKey(key), value);
    if (value === 0) expected.delete(key);
    else expected.set(key, value);
  }
  return expected;
}

test("a sorted table walks its keys in order, both ways and from any key", () => {
  const property = fc.property(changes, fc.nat(900), (steps, from) => {
    const table = new SortedTable();
    const expected = model(table, steps, (key) => key);
    const keys = [...expected.keys()].sort((a, b) => a - b);
    expect(table.values()).toEqual(keys.map((key) => expected.get(key)));
    expect(walk(table.after(from))).toEqual(keys.filter((key) => key > from));
    expect(walk(table.before(from))).toEqual(keys.filter((key) => key < from).reverse());
    expect(table.get(from)).toBe(expected.get(from));
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("a term table is a Map whose keys are compared by structure", () => {
  // What lies this deep adds nothing to a hash, so such keys collide.
  const buried = (term, depth) => (depth === 0 ? term : buried([term], depth - 1));
  const asKey = (key) => (key % 50 === 1 ? buried(key, 30) : key % 2 === 0 ? key : [key, "x"]);
  const property = fc.property(changes, (steps) => {
    const table = new TermTable();
    const expected = model(table, steps, asKey);
    expect(table.entries()).toEqual([...expected].map(([key, value]) => [asKey(key), value]));
    expect(table.size).toBe(expected.size);
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("the ETS functions that are newer than the recorded cases", () => {
  expect(
    printed(`
      table = :ets.new(:new, [:ordered_set])
      IO.inspect({:ets.lookup_element(table, :a, 2, :none), :ets.update_element(table, :a, {2, 1}, {:key, 0, 0})})
      IO.inspect({:ets.first_lookup(table), :ets.next_lookup(table, :a)})`),
  ).toEqual(["{:none, true}", '{{:a, [{:a, 1, 0}]}, :"$end_of_table"}']);
});

test("Registry.lock lets one process in at a time, and a killed holder lets go", () => {
  expect(
    printed(`
      {:ok, _} = Registry.start_link(keys: :unique, name: Locks)
      holder = spawn(fn -> Registry.lock(Locks, :door, fn -> Process.sleep(:infinity) end) end)
      Process.sleep(1)
      waiter = Task.async(fn -> Registry.lock(Locks, :door, fn -> :inside end) end)
      IO.inspect({Task.yield(waiter, 100), Registry.lock(Locks, :window, fn -> :free end)})
      Process.exit(holder, :kill)
      IO.inspect(Task.await(waiter))`),
  ).toEqual(["{nil, :free}", ":inside"]);
});
