import fc from "fast-check";
import { expect, test } from "vitest";
import { run } from "../run.ts";
import { printed } from "./printed.ts";

const STAGES = `
defmodule Source do
  use GenStage
  def init({kind, options}), do: {:producer, kind, options}
  def handle_demand(_demand, :manual), do: {:noreply, [], :manual}
  def handle_demand(demand, next) do
    send(:main, {:demand, demand})
    {:noreply, Enum.to_list(next..(next + demand - 1)), next + demand}
  end
  def handle_call({:emit, events}, _from, state), do: {:reply, :ok, events, state}
  def handle_info(message, state), do: send(:main, message) && {:noreply, [], state}
end

defmodule Doubler do
  use GenStage
  def init(from), do: {:producer_consumer, nil, subscribe_to: [from]}
  def handle_events(events, _from, state), do: {:noreply, Enum.flat_map(events, &[&1, &1]), state}
end

defmodule Sink do
  use GenStage
  def init({tag, from}), do: {:consumer, tag, subscribe_to: from}
  def handle_subscribe(:producer, options, from, tag) do
    if options[:ask], do: GenStage.ask(from, options[:ask])
    {if(options[:ask], do: :manual, else: :automatic), tag}
  end
  def handle_events(events, _from, tag), do: send(:main, {tag, events}) && {:noreply, [], tag}
  def handle_cancel(why, _from, tag), do: send(:main, {tag, why}) && {:noreply, [], tag}
end

Process.register(self(), :main)
source = fn kind, options -> elem(GenStage.start(Source, {kind, options}), 1) end
sink = fn tag, from -> elem(GenStage.start(Sink, {tag, from}), 1) end
show = &IO.inspect(&1, charlists: :as_lists, width: :infinity)
mail = fn -> Stream.repeatedly(fn -> receive do m -> m after 10 -> nil end end) |> Enum.take_while(& &1) end
`;

const stages = (program: string) => printed(STAGES + program);

test("a consumer asks for max_demand, and tops that up when it falls to min_demand", () => {
  expect(
    stages(`
      sink.(:a, [{source.(0, []), max_demand: 6, min_demand: 2}])
      show.(for _ <- 1..3, do: (receive do {:demand, n} -> n end))
      show.(for _ <- 1..3, do: (receive do {:a, events} -> events end))`),
  ).toEqual(["[6, 4, 6]", "[[0, 1, 2, 3], [4, 5], [6, 7, 8, 9]]"]);
});

test("events beyond demand are buffered, the oldest are dropped, and sync_info waits behind the rest", () => {
  const program = `
    producer = source.(:manual, buffer_size: 3)
    GenStage.call(producer, {:emit, [1, 2, 3, 4, 5]})
    GenStage.sync_info(producer, :drained)
    show.({GenStage.estimate_buffered_count(producer), mail.()})
    sink.(:a, [{producer, ask: 2}])
    show.(mail.())
    sink.(:b, [{producer, ask: 2}])
    show.(Enum.sort(mail.()))`;
  expect(stages(program)).toEqual(["{3, []}", "[a: [3, 4]]", "[:drained, {:b, [5]}]"]);
  expect(run(STAGES + program).stderr).toContain("has discarded 2 events from buffer");
});

test("what was buffered for a consumer that died goes to the next one", () => {
  expect(
    stages(`
      producer = source.(:manual, [])
      GenStage.stop(sink.(:first, [producer]))
      Process.sleep(1)
      GenStage.call(producer, {:emit, [1, 2]})
      sink.(:second, [producer])
      show.(mail.())`),
  ).toEqual(["[second: [1, 2]]"]);
});

test("accumulated demand is held back until it is forwarded", () => {
  expect(
    stages(`
      producer = source.(0, demand: :accumulate)
      sink.(:a, [{producer, ask: 2}])
      show.({mail.(), GenStage.demand(producer)})
      GenStage.demand(producer, :forward)
      show.(mail.())`),
  ).toEqual(["{[], :accumulate}", "[demand: 2, a: [0, 1]]"]);
});

test("the broadcast dispatcher goes at the pace of the slowest, and obeys selectors", () => {
  expect(
    stages(`
      producer = source.(:manual, dispatcher: GenStage.BroadcastDispatcher)
      sink.(:slow, [{producer, ask: 3}])
      sink.(:even, [{producer, selector: &(rem(&1, 2) == 0)}])
      GenStage.call(producer, {:emit, [1, 2, 3, 4, 5]})
      show.({Enum.sort(mail.()), GenStage.estimate_buffered_count(producer)})`),
  ).toEqual(["{[even: [2], slow: [1, 2, 3]], 2}"]);
});

test("the partition dispatcher routes by the hash", () => {
  expect(
    stages(`
      hash = fn 0 -> :none; n -> {n, if(rem(n, 2) == 0, do: :even, else: :odd)} end
      producer = source.(:manual, dispatcher: {GenStage.PartitionDispatcher, partitions: [:odd, :even], hash: hash})
      for name <- [:odd, :even], do: sink.(name, [{producer, partition: name}])
      GenStage.call(producer, {:emit, [0, 1, 2, 3, 4]})
      show.(Enum.sort(mail.()))`),
  ).toEqual(["[even: [2, 4], odd: [1, 3]]"]);
});

test("the cancel mode decides whether a consumer ends with its producer", () => {
  expect(
    stages(`
      for reason <- [:normal, :boom] do
        producer = source.(:manual, [])
        sinks = for mode <- [:permanent, :transient, :temporary], do: sink.(mode, [{producer, cancel: mode}])
        GenStage.stop(producer, reason)
        show.({hd(Enum.sort(mail.())), Enum.map(sinks, &Process.alive?/1)})
      end`),
  ).toEqual([
    "{{:permanent, {:down, :normal}}, [false, true, true]}",
    "{{:permanent, {:down, :boom}}, [false, false, true]}",
  ]);
});

test("wrong options and subscriptions are refused by name", () => {
  expect(
    stages(`
      producer = source.(:manual, [])
      show.(GenStage.start(Source, {0, colour: :red}))
      show.(GenStage.start(Sink, {:a, [:nobody]}))
      show.(GenStage.sync_subscribe(sink.(:a, []), to: producer, max_demand: 0))
      show.(GenStage.sync_subscribe(producer, to: producer))
      show.(:sys.get_state(producer).state)`),
  ).toEqual([
    '{:error, {:bad_opts, "unknown options [colour: :red]"}}',
    "{:error, :noproc}",
    '{:error, {:bad_opts, "expected :max_demand to be equal to or greater than 1, got: 0"}}',
    "{:error, :not_a_consumer}",
    ":manual",
  ]);
});

test("a stream that stops early leaves nothing in the mailbox", () => {
  expect(
    stages(`
      {:ok, producer} = GenStage.from_enumerable(Stream.iterate(1, &(&1 + 1)))
      show.({[{producer, max_demand: 4}] |> GenStage.stream() |> Enum.take(5), mail.()})`),
  ).toEqual(["{[1, 2, 3, 4, 5], []}"]);
});

test("a ConsumerSupervisor runs a child for each event, and no more at once than max_demand", () => {
  expect(
    stages(`
      defmodule Job do
        def start_link(event), do: Task.start_link(fn -> send(:main, {:job, event}); Process.sleep(100) end)
      end
      {:ok, producer} = GenStage.from_enumerable(1..7)
      child = %{id: Job, start: {Job, :start_link, []}, restart: :transient}
      from = [{producer, max_demand: 3, min_demand: 1, cancel: :temporary}]
      {:ok, supervisor} = ConsumerSupervisor.start_link([child], strategy: :one_for_one, subscribe_to: from)
      show.({Enum.sort(mail.()), ConsumerSupervisor.count_children(supervisor).active})
      Process.sleep(1000)
      show.({Enum.sort(Keyword.values(mail.())), ConsumerSupervisor.which_children(supervisor)})`),
  ).toEqual(["{[job: 1, job: 2, job: 3], 3}", "{[4, 5, 6, 7], []}"]);
});

test("whatever the demand and the schedule, a pipeline delivers every event once and in order", () => {
  const demand = fc.integer({ min: 1, max: 12 });
  const property = fc.property(fc.nat(40), demand, demand, fc.nat(1000), (count, first, second, seed) => {
    const program = `
      {:ok, producer} = GenStage.from_enumerable(1..${count}//1, demand: :accumulate)
      {:ok, middle} = GenStage.start(Doubler, {producer, max_demand: ${first}, cancel: :temporary})
      sink.(:a, [{middle, max_demand: ${second}}])
      GenStage.demand(producer, :forward)
      show.(Enum.flat_map(mail.(), &elem(&1, 1)) == Enum.flat_map(1..${count}//1, &[&1, &1]))`;
    expect(run(STAGES + program, { seed }).stdout).toBe("true\n");
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test("a stream refuses bad options when it is made, and a missing producer when it is read", () => {
  expect(
    printed(`
      Mix.install([:gen_stage])
      try do: GenStage.stream([{:seam, max_demand: 0}]), rescue: (e -> IO.puts(e.message))
      try do: Enum.to_list(GenStage.stream([:seam])), catch: (:exit, {why, {m, f, _}} -> IO.inspect({why, m, f}))`),
  ).toEqual([
    "invalid options for :seam producer (expected :max_demand to be equal to or greater than 1, got: 0)",
    "{:noproc, GenStage, :init_stream}",
  ]);
});
