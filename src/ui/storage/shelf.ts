// Keeps each notebook's work under a key of its own, and never writes over what it could not read.
import { NO_WORK, parseWork, type Work } from "./work.ts";

export const WORK_PREFIX = "crash-course:work:";
export const DAMAGED_PREFIX = "crash-course:damaged:";

export type StorageProblem = "blocked" | "full" | "damaged" | "newer";

export interface Shelved {
  readonly work: Work;
  /** False when the work exists only in this page. */
  readonly stored: boolean;
  readonly problem: StorageProblem | undefined;
}

/** A function, since even naming `localStorage` throws where the browser blocks it. */
export type OpenStorage = () => Pick<Storage, "getItem" | "setItem" | "removeItem">;

function refusal(work: Work, error: unknown): Shelved {
  const full = error instanceof DOMException && error.name === "QuotaExceededError";
  return { work, stored: false, problem: full ? "full" : "blocked" };
}

/** Reads a notebook's work. Damaged text is moved to a key of its own, so that saving can go on. */
export function load(open: OpenStorage, notebook: string): Shelved {
  try {
    const storage = open();
    const text = storage.getItem(WORK_PREFIX + notebook);
    const work = text === null ? NO_WORK : parseWork(text);
    if (work === "newer") return { work: NO_WORK, stored: false, problem: "newer" };
    if (work !== "damaged") return { work, stored: true, problem: undefined };
    let copy = 1;
    while (storage.getItem(`${DAMAGED_PREFIX}${notebook}:${copy}`) !== null) copy++;
    storage.setItem(`${DAMAGED_PREFIX}${notebook}:${copy}`, text ?? "");
    storage.removeItem(WORK_PREFIX + notebook);
    return { work: NO_WORK, stored: true, problem: "damaged" };
  } catch (error) {
    return refusal(NO_WORK, error);
  }
}

/** Applies a change to what is stored now, which another tab may have added to since `known` was read. */
export function save(open: OpenStorage, notebook: string, known: Shelved, change: (work: Work) => Work): Shelved {
  const current = load(open, notebook);
  const trusted = known.stored && current.problem === undefined && current.work !== NO_WORK;
  const work = change(trusted ? current.work : merge(current.work, known.work));
  if (!current.stored) return { ...current, work };
  try {
    open().setItem(WORK_PREFIX + notebook, JSON.stringify(work));
    return { work, stored: true, problem: current.problem };
  } catch (error) {
    return refusal(work, error);
  }
}

/** This page's work, with whatever else reached storage while the page could not. */
function merge(stored: Work, own: Work): Work {
  const untouched = Object.entries(stored.drafts).filter(([cell]) => own.discarded[cell] === undefined);
  return {
    ...own,
    drafts: { ...Object.fromEntries(untouched), ...own.drafts },
    discarded: { ...stored.discarded, ...own.discarded },
    drills: { ...stored.drills, ...own.drills },
  };
}
