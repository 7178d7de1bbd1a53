import { expect, test } from "vitest";
import { run } from "../run.ts";
import { printed } from "./printed.ts";

test("Mix.install starts the packages that are built in, and warns of the others by name", () => {
  const { stdout, stderr } = run(`
    Mix.install([:telemetry, {:jason, "~> 1.4"}, {:ecto, "~> 3.0"}], config: [shop: [open: true]])
    IO.inspect({Application.get_env(:shop, :open), List.keymember?(Application.started_applications(), :jason, 0)})`);
  expect(stdout).toBe("{true, true}\n");
  expect(stderr.match(/the package :\w+/g)).toEqual(["the package :ecto"]);
});

test("a telemetry handler runs in the emitter, and is detached when it fails", () => {
  expect(
    printed(`
      me = self()
      show = fn name, measured, meta, config -> IO.inspect({name, Map.keys(measured), meta[:id], config, self() == me}) end
      :telemetry.attach_many("show", [[:job, :start], [:job, :stop], [:job, :exception]], show, :config)
      IO.inspect(:telemetry.attach("show", [:other], show, nil))
      :telemetry.attach("broken", [:job, :start], fn _, _, _, _ -> raise "oops" end, nil)
      IO.inspect(:telemetry.span([:job], %{id: 1}, fn -> {:result, %{id: 2}} end))
      IO.inspect(:telemetry.list_handlers([:job, :start]) |> Enum.map(& &1.id))
      IO.inspect({:telemetry.detach("show"), :telemetry.detach("broken")})`),
  ).toEqual([
    "{:error, :already_exists}",
    "{[:job, :start], [:monotonic_time, :system_time], 1, :config, true}",
    "{[:job, :stop], [:duration, :monotonic_time], 2, :config, true}",
    ":result",
    '["show"]',
    "{:ok, {:error, :not_found}}",
  ]);
});

test("a NamedSupervisedServer is named by its module, its option or its partition", () => {
  expect(
    printed(`
      defmodule Desk do
        use NamedSupervisedServer, restart: :transient
        @impl GenServer
        def init(args), do: {:ok, args}
      end
      numbered = fn [args], partition -> [Keyword.put(args, :partition, partition)] end
      partitions = {PartitionSupervisor, child_spec: {Desk, name: :desk}, name: Desks, partitions: 2, with_arguments: numbered}
      {:ok, _} = Supervisor.start_link([Desk, partitions], strategy: :one_for_one)
      IO.inspect({:sys.get_state(Desk), :sys.get_state(:desk1), Desk.child_spec([]).restart})`),
  ).toEqual(["{[], [partition: 1, name: :desk], :transient}"]);
});

test("a multitask gives every result in order, or the first failure at once", () => {
  expect(
    printed(`
      {:ok, supervisor} = Multitask.Supervisor.start_link()
      slow = fn -> Process.sleep(1000) && {:ok, :slow} end
      IO.inspect(Multitask.await(Multitask.Supervisor.async(supervisor, [slow, {Map, :fetch, [%{a: 1}, :a]}])))
      IO.inspect(Multitask.await(Multitask.async([slow, fn -> {:error, :no} end]), 10))
      IO.inspect(Multitask.yield(Multitask.Supervisor.async_nolink(supervisor, [slow, fn -> exit(:boom) end]), 10))
      {:ok, pid} = Multitask.Supervisor.start_child(supervisor, [slow])
      IO.inspect({Multitask.Supervisor.children(supervisor) == [pid], Multitask.Supervisor.terminate_child(supervisor, pid)})`),
  ).toEqual(["{:ok, [:slow, 1]}", "{:error, :no}", "{:exit, :boom}", "{true, :ok}"]);
});
