// Functions and behaviour newer than the Elixir that records the conformance cases.
import { expect, test } from "vitest";
import { run } from "../../../run.ts";

test.each([
  ["{Enum.sum_by([a: 1, b: 2], &elem(&1, 1)), Enum.product_by(1..3, &(&1 * 2))}", "{3, 48}"],
  ["Enum.slice(1..9//2, 0..9//2)", "[1, 5, 9]"],
  ["{Enum.take(Stream.from_index(5), 2), Enum.take(Stream.from_index(&(-&1)), 2)}", "{[5, 6], [0, -1]}"],
  ["Enum.to_list(Stream.with_index([:a], &{&2, &1}))", "[{0, :a}]"],
  ["Enum.to_list(Stream.zip([]))", "[]"],
  ["{:lists.zip([1, 2], [3], :trim), :lists.zipwith(&+/2, [1, 2], [3], {:pad, {0, 10}})}", "{[{1, 3}], [4, 12]}"],
  ["{List.ends_with?([1, 2], [2]), List.ends_with?([2], [1, 2])}", "{true, false}"],
  [
    "{Map.intersect(%{a: 1, b: 2}, %{b: 3}), Map.intersect(%{b: 2}, %{b: 3}, &{&1, &2, &3})}",
    "{%{b: 3}, %{b: {:b, 2, 3}}}",
  ],
  ["Map.split_with(%{a: 1, b: 2}, &(elem(&1, 1) > 1))", "{%{b: 2}, %{a: 1}}"],
  ["MapSet.split_with(MapSet.new(1..2), &(&1 > 1))", "{MapSet.new([2]), MapSet.new([1])}"],
  [
    "{Keyword.intersect([a: 1, b: 2], b: 3, c: 4), Keyword.split_with([a: 1, b: 2], &(&1 == {:b, 2}))}",
    "{[b: 3], {[b: 2], [a: 1]}}",
  ],
  [
    "{Range.split(1..5, 2), Range.split(1..9//2, -1), Range.split(1..2, 9), Range.to_list(3..1//-1)}",
    "{{1..2, 3..5}, {1..7//2, 9..9//2}, {1..2, 3..2//1}, [3, 2, 1]}",
  ],
  ["{get_in([1, 2, 3], [Access.find(&(&1 > 1))]), pop_in([1, 2, 3], [Access.find(&(&1 > 1))])}", "{2, {2, [1, 3]}}"],
  ["{get_in([1], [Access.find(&(&1 > 1))]), put_in([1], [Access.find(&(&1 > 1))], 0)}", "{nil, [1]}"],
  [
    "{:lists.enumerate(0, 5, [:a, :b]), :maps.to_list(:maps.iterator(%{a: 1, b: 2}, :reversed))}",
    "{[{0, :a}, {5, :b}], [b: 2, a: 1]}",
  ],
])("%s", (source, expected) => {
  expect(run(`IO.inspect(${source}, width: :infinity)`).stdout).toBe(`${expected}\n`);
});

test.each([
  ["[1][0]", /does not support accessing lists by index, got: 0/],
  ['URI.parse("")[:host]', /URI\.fetch\/2 is undefined \(URI does not implement the Access behaviour/],
  ['Enum.into([1], "")', /collecting into a binary requires a bitstring, got: 1/],
  ["Keyword.validate!([a: 1, a: 2], [:a])", /duplicate keys \[:a\] in \[a: 1, a: 2\]/],
  [":rand.seed(:exs1024s)", /:exs1024s algorithm.*not available/],
  ["Enum.to_list(1..1_000_000_000_000)", /SystemLimitError/],
])("%s fails", (source, message) => {
  expect(run(source).stderr).toMatch(message);
});

test.each([
  "Enum.each(1..1_000_000_000_000, & &1)",
  "Stream.run(Stream.drop(1..1_000_000_000_000, 999_999_999_999))",
  "Enum.sum(Stream.cycle([0]))",
])("%s can be pre-empted and killed", (busy) => {
  const source = `pid = spawn(fn -> ${busy} end); Process.sleep(1); IO.inspect({Process.alive?(pid), Process.exit(pid, :kill)})`;
  expect(run(source).stdout).toBe("{true, true}\n");
});

test("random numbers follow the run's seed", () => {
  const draw = (seed: number) => run("IO.inspect({Enum.shuffle(1..9), :rand.normal()})", { seed }).stdout;
  expect(draw(1)).toBe(draw(1));
  expect(draw(1)).not.toBe(draw(2));
});
