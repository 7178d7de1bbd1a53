// What a learner has done in one notebook, as it is stored, and the changes that can be made to it.
import * as v from "valibot";

const VERSION = 1;

const Progress = v.object({
  passed: v.boolean(),
  hintsShown: v.pipe(v.number(), v.integer(), v.minValue(0)),
  solutionShown: v.boolean(),
});

/** Version 1. Records are keyed by cell id; an entry for a cell that the lesson no longer has is kept. */
const Work = v.object({
  version: v.literal(VERSION),
  /** The source of each cell that differs from the lesson's. */
  drafts: v.record(v.string(), v.string()),
  /** What the last Reset of each cell took away. */
  discarded: v.record(v.string(), v.string()),
  drills: v.record(v.string(), Progress),
  keepProcesses: v.boolean(),
});

export type Work = v.InferOutput<typeof Work>;
export type Progress = v.InferOutput<typeof Progress>;

export const NO_WORK: Work = { version: VERSION, drafts: {}, discarded: {}, drills: {}, keepProcesses: false };
export const NO_PROGRESS: Progress = { passed: false, hintsShown: 0, solutionShown: false };

export function parseWork(text: string): Work | "damaged" | "newer" {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return "damaged";
  }
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(VERSION)) }), data)) return "newer";
  const parsed = v.safeParse(Work, data);
  return parsed.success ? parsed.output : "damaged";
}

function without(record: Readonly<Record<string, string>>, key: string): Record<string, string> {
  return Object.fromEntries(Object.entries(record).filter(([each]) => each !== key));
}

export function withDraft(work: Work, cell: string, source: string, original: string): Work {
  return { ...work, drafts: source === original ? without(work.drafts, cell) : { ...work.drafts, [cell]: source } };
}

export function withReset(work: Work, cell: string): Work {
  const draft = work.drafts[cell];
  if (draft === undefined) return work;
  return { ...work, drafts: without(work.drafts, cell), discarded: { ...work.discarded, [cell]: draft } };
}

export function withResetUndone(work: Work, cell: string): Work {
  const draft = work.discarded[cell];
  if (draft === undefined) return work;
  return { ...work, drafts: { ...work.drafts, [cell]: draft }, discarded: without(work.discarded, cell) };
}

export function withProgress(work: Work, cell: string, change: Partial<Progress>): Work {
  return { ...work, drills: { ...work.drills, [cell]: { ...(work.drills[cell] ?? NO_PROGRESS), ...change } } };
}
