import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../run.ts";
import { printed } from "./printed.ts";

test("words are counted across partitions, and no process or message is left", () => {
  expect(
    printed(`
      before = length(Process.list())
      ["a rose is a rose", "is it"]
      |> Flow.from_enumerable(max_demand: 1)
      |> Flow.flat_map(&String.split/1)
      |> Flow.reject(&(&1 == "it"))
      |> Flow.partition()
      |> Flow.reduce(fn -> %{} end, fn word, counts -> Map.update(counts, word, 1, &(&1 + 1)) end)
      |> Enum.sort()
      |> IO.inspect()
      Stream.cycle([1]) |> Flow.from_enumerable(max_demand: 5) |> Enum.take(2) |> IO.inspect()
      IO.inspect({length(Process.list()) - before, Process.info(self(), :messages)})`),
  ).toEqual(['[{"a", 2}, {"is", 2}, {"rose", 2}]', "[1, 1]", "{0, {:messages, []}}"]);
});

test("windows start the reducer afresh, and triggers show it on the way", () => {
  expect(
    printed(`
      for window <- [Flow.Window.count(4), Flow.Window.trigger_every(Flow.Window.global(), 4)] do
        Flow.from_enumerable(1..10)
        |> Flow.partition(window: window, stages: 1)
        |> Flow.reduce(fn -> 0 end, &+/2)
        |> Flow.on_trigger(fn sum, _partition, {_type, _id, trigger} -> {[{trigger, sum}], sum} end)
        |> Enum.to_list()
        |> IO.inspect()
      end
      [a: 1, b: 2, a: 3] |> Flow.from_enumerable() |> Flow.partition(key: {:elem, 0}) |> Flow.group_by_key() |> Enum.sort() |> IO.inspect()`),
  ).toEqual([
    "[done: 10, done: 26, done: 19]",
    "[{{:every, 4}, 10}, {{:every, 4}, 36}, {:done, 55}]",
    "[a: [3, 1], b: [2]]",
  ]);
});

test("a started flow reads its own producers by the clock, and takes them with it", () => {
  expect(
    printed(`
      defmodule Ticks do
        use GenStage
        def start_link(_), do: GenStage.start_link(__MODULE__, 0, name: __MODULE__)
        def init(n), do: :timer.send_interval(300, :tick) && {:producer, n}
        def handle_demand(_, n), do: {:noreply, [], n}
        def handle_info(:tick, n), do: {:noreply, [n], n + 1}
      end
      me = self()
      {:ok, flow} =
        Flow.from_specs([Ticks], window: Flow.Window.periodic(1, :second), stages: 1)
        |> Flow.reduce(fn -> [] end, &[&1 | &2])
        |> Flow.on_trigger(fn ticks -> send(me, ticks) && {[], []} end)
        |> Flow.start_link()
      for _ <- 1..2, do: (receive do ticks -> IO.inspect(ticks) end)
      GenServer.stop(flow)
      IO.inspect(Process.whereis(Ticks))`),
  ).toEqual(["[2, 1, 0]", "[5, 4, 3]", "nil"]);
});

test("a crash in a stage exits the reader", () => {
  expect(
    printed(`
      try do
        Flow.from_enumerable(1..5) |> Flow.map(fn _ -> exit(:broken) end) |> Flow.partition() |> Flow.run()
      catch
        :exit, {reason, {GenStage, :close_stream, _}} -> IO.inspect(reason)
      end`),
  ).toEqual([":broken"]);
});

test("a flow gives what Enum gives, in some order", () => {
  const small = fc.integer({ min: 1, max: 5 });
  const property = fc.property(
    fc.array(fc.nat(20), { maxLength: 60 }),
    small,
    small,
    fc.nat(1000),
    (items, stages, demand, seed) => {
      const program = `
      items = [${items.join(", ")}]
      options = [stages: ${stages}, max_demand: ${demand}]
      flow = Flow.from_enumerable(items, options) |> Flow.map(&(&1 * 3)) |> Flow.partition(options) |> Flow.uniq()
      IO.inspect(Enum.sort(flow) == items |> Enum.map(&(&1 * 3)) |> Enum.uniq() |> Enum.sort())`;
      expect(run(program, { seed }).stdout).toBe("true\n");
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});
