import { create } from "zustand";
import { DAMAGED_PREFIX, load, save, WORK_PREFIX, type Shelved, type StorageProblem } from "./shelf.ts";
import { NO_WORK, type Work } from "./work.ts";

type Shelves = Readonly<Record<string, Shelved>>;

interface StorageState {
  readonly shelves: Shelves;
  /** Damage is found once, and stays on show until the reader dismisses it. */
  readonly damageFound: boolean;
}

const useStorage = create<StorageState>(() => ({ shelves: {}, damageFound: false }));
const open = (): Storage => localStorage;

function put(notebook: string, shelved: Shelved): void {
  useStorage.setState(({ shelves, damageFound }) => ({
    shelves: { ...shelves, [notebook]: shelved },
    damageFound: damageFound || shelved.problem === "damaged",
  }));
}

/** Reads the notebooks' work, and follows what other tabs save. */
export function startStorage(notebooks: readonly string[]): void {
  for (const notebook of notebooks) put(notebook, load(open, notebook));
  addEventListener("storage", ({ key }) => {
    const notebook = notebooks.find((each) => WORK_PREFIX + each === key);
    if (notebook === undefined || !useStorage.getState().shelves[notebook]?.stored) return;
    const shelved = load(open, notebook);
    if (shelved.work !== NO_WORK) put(notebook, shelved);
  });
  addEventListener("beforeunload", (event) => {
    const shelves = Object.values(useStorage.getState().shelves);
    if (shelves.some(({ stored, work }) => !stored && Object.keys(work.drafts).length > 0)) event.preventDefault();
  });
}

export function workOf(notebook: string): Work {
  return useStorage.getState().shelves[notebook]?.work ?? NO_WORK;
}

export function useWork<T>(notebook: string, select: (work: Work) => T): T {
  return useStorage(({ shelves }) => select(shelves[notebook]?.work ?? NO_WORK));
}

export function changeWork(notebook: string, change: (work: Work) => Work): void {
  put(notebook, save(open, notebook, useStorage.getState().shelves[notebook] ?? load(open, notebook), change));
}

export function useStorageProblem(): StorageProblem | undefined {
  return useStorage(
    ({ shelves, damageFound }) =>
      Object.values(shelves).find(({ stored }) => !stored)?.problem ?? (damageFound ? "damaged" : undefined),
  );
}

export function dismissDamage(): void {
  useStorage.setState({ damageFound: false });
}

/** Everything that this page knows, with whatever in storage it could not read, as JSON. */
export function exportWork(): string {
  const shelves = Object.entries(useStorage.getState().shelves);
  const notebooks = Object.fromEntries(shelves.map(([notebook, { work }]) => [notebook, work]));
  const unread = (key: string): boolean =>
    key.startsWith(DAMAGED_PREFIX) ||
    shelves.some(([notebook, { stored }]) => !stored && WORK_PREFIX + notebook === key);
  let unreadable = {};
  try {
    unreadable = Object.fromEntries(Object.entries(open()).filter(([key]) => unread(key)));
  } catch {
    // Blocked storage adds nothing to the export.
  }
  return JSON.stringify({ format: "crash-course-work", version: 1, notebooks, unreadable }, undefined, 2);
}
