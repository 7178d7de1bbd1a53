// Each property is an Elixir function of generated arguments, which gives both sides of an equation.
import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../../../run.ts";

const small = fc.integer({ min: -9, max: 9 });
const numbers = fc.array(small, { maxLength: 50, size: "max" }).map((items) => `[${items.join(", ")}]`);
const range = fc
  .tuple(small, small, fc.constantFrom(-4, -3, -1, 1, 2, 3, 6))
  .map(([first, last, step]) => `${first}..${last}//${step}`);

function counterexamples(args: fc.Arbitrary<unknown[]>, sides: string) {
  const cases = fc.sample(args, { seed: 1, numRuns: 150 }).map((each) => `[${each.join(", ")}]`);
  const { stdout, stderr } = run(`
    sides = ${sides}
    IO.inspect(Enum.reject([${cases.join(", ")}], &match?({same, same}, apply(sides, &1))))`);
  return stdout || stderr;
}

test.each([
  [
    "a range, its list and a stream of it slice alike",
    fc.tuple(range, small, small, fc.integer({ min: 1, max: 3 })),
    `fn range, i, j, step ->
      parts = &[Enum.slice(&1, i..j//step), Enum.slice(&1, i, abs(j)), Enum.take(&1, i), Enum.split(&1, j), Enum.at(&1, i), Enum.sum(&1), i in &1]
      list = for n <- range, do: n
      {{parts.(range), parts.(Stream.map(range, & &1))}, {parts.(list), parts.(list)}}
    end`,
  ],
  [
    "ranges are disjoint when they share no member",
    fc.tuple(range, range),
    "&{Range.disjoint?(&1, &2), Enum.all?(&1, fn n -> n not in &2 end)}",
  ],
  [
    "a range splits as its list does",
    fc.tuple(range, small),
    "fn range, n -> {a, b} = Range.split(range, n); {{Enum.to_list(a), Enum.to_list(b)}, Enum.split(range, n)} end",
  ],
  [
    "sorting by key is as stable as sorting by a fun",
    fc.tuple(numbers),
    `fn list ->
      sorted = fn sorter -> list |> Enum.with_index() |> Enum.sort_by(&elem(&1, 0), sorter) end
      {{sorted.(:asc), sorted.(:desc)}, {Enum.sort(Enum.with_index(list)), sorted.(&>=/2)}}
    end`,
  ],
  [
    "an edit script holds both lists",
    fc.tuple(numbers, numbers),
    `fn a, b ->
      side = fn skipped -> a |> List.myers_difference(b) |> Keyword.delete(skipped) |> Keyword.values() |> Enum.concat() end
      {{side.(:ins), side.(:del)}, {a, b}}
    end`,
  ],
  [
    "a queue behaves as a list",
    fc.tuple(numbers),
    `fn steps ->
      {queue, list} = Enum.reduce(steps, {:queue.new(), []}, fn
        n, {queue, list} when n > 3 -> {:queue.in(n, queue), list ++ [n]}
        n, {queue, list} when n > -2 -> {:queue.in_r(n, queue), [n | list]}
        n, {queue, list} when n > -6 -> {elem(:queue.out(queue), 1), Enum.drop(list, 1)}
        _, {queue, list} -> {elem(:queue.out_r(queue), 1), Enum.drop(list, -1)}
      end)
      {:queue.to_list(queue), list}
    end`,
  ],
  [
    "every kind of set holds the same members",
    fc.tuple(numbers, numbers),
    `fn added, removed ->
      members = for module <- [:sets, :ordsets, :gb_sets] do
        set = Enum.reduce(added, module.new(), &module.add_element/2)
        Enum.sort(module.to_list(Enum.reduce(Enum.take(removed, 9), set, &module.del_element/2)))
      end
      {members, List.duplicate(Enum.sort(MapSet.difference(MapSet.new(added), MapSet.new(Enum.take(removed, 9)))), 3)}
    end`,
  ],
])("%s", (_name, args, sides) => {
  expect(counterexamples(args, sides)).toBe("[]\n");
});
