import fc from "fast-check";
import { expect, test } from "vitest";
import { sceneAt } from "../../../src/ui/tree/scene.ts";
import { advance, EMPTY_STAGE, LINGER, LONGEST_STORY, withoutRemains } from "../../../src/ui/tree/stage.ts";
import { supervisor, treeOf, worker } from "./trees.ts";

const top = supervisor("top", undefined, "s");
const running = advance(EMPTY_STAGE, treeOf(top, worker("a", "top", "a1"), worker("b", "top", "b1")), [], 0);

const signal = (from, to, outcome = "died") => ({ type: "signal", from, to, reason: ":killed", outcome });
const died = (key, pid) => ({ type: "died", key, pid, reason: ":killed", crashed: true });
const restarted = (key, pid) => ({ type: "started", key, pid, restart: true });
const killed = (key, pid) => [signal(undefined, key), died(key, pid), signal(key, "top", "trapped")];

/** Each distinct picture from `now` on, in short. */
function film(stage, now) {
  const pictures = [];
  for (let time = now; time < Infinity; time = sceneAt(stage, time).changesAt) {
    const { actors, sparks } = sceneAt(stage, time);
    const picture = [
      ...actors.filter(({ node }) => node.parent).map(({ node, look }) => `${node.pid}:${look}`),
      ...sparks.map(({ from, to }) => `${from}>${to}`),
    ].join(" ");
    if (picture !== pictures.at(-1)) pictures.push(picture);
  }
  return pictures;
}

const afterKill = treeOf(top, worker("a", "top", "a2"), worker("b", "top", "b1"));
const RESTART_OF_A = [
  "a1:dead b1:alive",
  "a1:dead b1:alive a>top",
  "a1:dead b1:alive top>a",
  "a2:fresh b1:alive",
  "a2:alive b1:alive",
];

test("the victim dies, the signal travels, and the new process appears in its place", () => {
  const stage = advance(running, afterKill, [...killed("a", "a1"), restarted("a", "a2")], 100);
  expect(film(stage, 100)).toEqual(RESTART_OF_A);
});

test("a story that comes in two frames is told the same", () => {
  const down = treeOf(top, worker("a", "top", undefined, { status: "dead" }), worker("b", "top", "b1"));
  const stage = advance(advance(running, down, killed("a", "a1"), 100), afterKill, [restarted("a", "a2")], 120);
  expect(film(stage, 120)).toEqual(RESTART_OF_A);
});

test("a sibling keeps its old pid until its supervisor's signal reaches it", () => {
  const moments = [
    ...killed("a", "a1"),
    signal("top", "b"),
    died("b", "b1"),
    restarted("a", "a2"),
    restarted("b", "b2"),
  ];
  const stage = advance(running, treeOf(top, worker("a", "top", "a2"), worker("b", "top", "b2")), moments, 100);
  expect(film(stage, 100).slice(2, 7)).toEqual([
    "a1:dead b1:alive top>b",
    "a1:dead b1:dead",
    "a1:dead b1:dead top>a",
    "a2:fresh b1:dead top>b",
    "a2:fresh b2:fresh",
  ]);
});

test("a new process is first seen with the state that it was born with", () => {
  const born = advance(running, afterKill, [...killed("a", "a1"), restarted("a", "a2")], 100);
  const dug = treeOf(top, worker("a", "top", "a2", { state: "%{gold: 1}" }), worker("b", "top", "b1"));
  const stage = advance(born, dug, [], 1000);
  expect(sceneAt(stage, born.busyUntil).actors[1]).toMatchObject({ look: "fresh", node: { state: "%{gold: 0}" } });
  expect(sceneAt(stage, 9000).actors[1].node.state).toBe("%{gold: 1}");
});

test("a second kill shows at once", () => {
  const first = advance(running, afterKill, [...killed("a", "a1"), restarted("a", "a2")], 100);
  const tree = treeOf(top, worker("a", "top", "a3"), worker("b", "top", "b1"));
  const stage = advance(first, tree, [...killed("a", "a2"), restarted("a", "a3")], 200);
  expect(film(stage, 200)[0]).toBe("a2:dead b1:alive");
});

test("a tree that gave up stays on show, dead, until something runs again", () => {
  const moments = [...killed("a", "a1"), { type: "gave_up", key: "top" }, died("b", "b1"), died("top", "s")];
  const stage = advance(advance(running, treeOf(), moments, 100), treeOf(), [], 50_000);
  const { actors, fallen } = sceneAt(stage, 60_000);
  expect(actors.map(({ node, look, tag }) => [node.key, look, tag])).toEqual([
    ["top", "dead", "gave up"],
    ["a", "dead", "died"],
    ["b", "dead", "died"],
  ]);
  expect(fallen.gaveUp).toBe(true);
  expect(sceneAt(withoutRemains(stage, 60_000), 60_000 + LINGER).actors).toEqual([]);
});

test("a child that is not restarted lingers in its place, then goes", () => {
  const stage = advance(running, treeOf(top, worker("b", "top", "b1")), killed("a", "a1"), 100);
  expect(film(stage, 100)).toEqual(["a1:dead b1:alive", "a1:dead b1:alive a>top", "a1:dead b1:alive", "b1:alive"]);
});

test("a child that has done its work turns grey, and no signal is drawn", () => {
  const normal = { reason: ":normal", crashed: false };
  const moments = [
    { ...died("a", "a1"), ...normal },
    { ...signal("a", "top", "trapped"), ...normal },
  ];
  const stage = advance(running, treeOf(top, worker("b", "top", "b1")), moments, 100);
  expect(film(stage, 100)).toEqual(["a1:idle b1:alive", "b1:alive"]);
});

test("whatever happens, the picture soon returns to the truth", () => {
  const key = fc.constantFrom("a", "b", "c", "gone");
  const moment = fc.oneof(
    fc.tuple(fc.option(key, { nil: undefined }), key, fc.constantFrom("died", "trapped")).map((all) => signal(...all)),
    key.map((each) => died(each, "old")),
    fc.tuple(key, fc.boolean()).map(([each, restart]) => ({ ...restarted(each, "old"), restart })),
  );
  const frame = fc.record({
    keys: fc.subarray(["a", "b", "c"]),
    moments: fc.array(moment, { maxLength: 30 }),
    wait: fc.nat(900),
  });
  const settles = fc.property(fc.array(frame, { minLength: 1, maxLength: 20 }), (frames) => {
    let [stage, now] = [running, 0];
    for (const { keys, moments, wait } of frames) {
      now += wait;
      stage = advance(stage, treeOf(top, ...keys.map((each) => worker(each, "top", `${each}${now}`))), moments, now);
      const shown = sceneAt(stage, now).actors.map(({ node }) => node.key);
      expect(shown).toEqual(expect.arrayContaining(keys));
      expect(new Set(shown).size).toBe(shown.length);
    }
    const { actors, changesAt } = sceneAt(stage, now + 2 * LONGEST_STORY + LINGER + 1);
    expect(actors.map(({ node }) => node)).toEqual(stage.tree.nodes);
    expect(changesAt).toBe(Infinity);
  });
  fc.assert(settles, { seed: 2 });
});
