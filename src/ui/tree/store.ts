// Plays the stage against the wall clock. Nothing runs between one change of scene and the next.
import { create } from "zustand";
import type { Moment, TreeView } from "../../notebook/protocol.ts";
import { arrange, EMPTY_PLAN, forestOf, type Drawn, type Plan } from "./arrange.ts";
import { draw } from "./mermaid.ts";
import { sceneAt, type Scene } from "./scene.ts";
import { advance, EMPTY_STAGE, withoutRemains } from "./stage.ts";

interface TreeState {
  readonly scene: Scene;
  readonly plan: Plan;
  /** Without Mermaid, processes are still shown, but in a plain grid. */
  readonly mermaidFailed: boolean;
}

export const useTree = create<TreeState>(() => ({
  scene: sceneAt(EMPTY_STAGE, 0),
  plan: EMPTY_PLAN,
  mermaidFailed: false,
}));

let stage = EMPTY_STAGE;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The latest drawing of each tree, which stays in use until the next is ready. */
const drawings = new Map<string, Drawn>();
let drawing = false;

function show(): void {
  const now = performance.now();
  const scene = sceneAt(stage, now);
  const { plan, mermaidFailed } = useTree.getState();
  const forest = forestOf(
    scene.actors.map(({ node }) => node),
    mermaidFailed,
  );
  for (const root of drawings.keys()) if (!forest.trees.some(({ keys }) => keys[0] === root)) drawings.delete(root);
  useTree.setState({ scene, plan: arrange(forest, drawings, scene, plan) });
  clearTimeout(timer);
  if (scene.changesAt < Infinity) timer = setTimeout(show, Math.max(scene.changesAt - now, 16));

  const outdated = forest.trees.find(({ keys, shape }) => drawings.get(keys[0])?.shape !== shape);
  if (outdated && !drawing) void redraw(outdated);
}

async function redraw(tree: Omit<Drawn, "drawing">): Promise<void> {
  drawing = true;
  const started = performance.now();
  try {
    drawings.set(tree.keys[0], { ...tree, drawing: await draw(tree.parents) });
  } catch (error) {
    console.warn("Mermaid could not draw the tree.", error);
    useTree.setState({ mermaidFailed: true });
  }
  show();
  // A tree that keeps changing shape gets at most a third of the main thread.
  await new Promise((resolve) => setTimeout(resolve, Math.min(2 * (performance.now() - started), 1500)));
  drawing = false;
  show();
}

export function playFrame(tree: TreeView | undefined, moments: readonly Moment[]): void {
  stage = advance(stage, tree ?? stage.tree, moments, performance.now());
  show();
}

export function clearRemains(): void {
  stage = withoutRemains(stage, performance.now());
  show();
}

export function resetStage(): void {
  stage = EMPTY_STAGE;
  useTree.setState({ mermaidFailed: false });
  show();
}
