// The notebooks that ship with the site. `lessons/NN-slug.livemd` is lesson NN, at `#/slug`.
import { readNotebook, type DrillCell, type Notebook } from "../../notebook/document.ts";

export interface Lesson extends Notebook {
  /** Names its route and its saved work, so it never changes. */
  readonly slug: string;
  /** The mine has none. */
  readonly number: number | undefined;
  readonly drills: readonly DrillCell[];
}

const files = import.meta.glob<string>("../../../lessons/*.livemd", { query: "?raw", import: "default", eager: true });

export const NOTEBOOKS: readonly Lesson[] = Object.entries(files)
  .map(([path, text]): Lesson => {
    const [, number, slug = ""] = /\/(?:(\d+)-)?([^/]+)\.livemd$/.exec(path) ?? [];
    const notebook = readNotebook(text);
    const drills = notebook.cells.filter((cell) => cell.type === "drill");
    return { ...notebook, slug, number: number === undefined ? undefined : Number(number), drills };
  })
  .sort((a, b) => (a.number ?? 0) - (b.number ?? 0));

export const LESSONS = NOTEBOOKS.filter(({ number }) => number !== undefined);

export const addressOf = ({ slug }: Lesson): string => `#/${slug}`;

export function lessonAt(hash: string): Lesson | undefined {
  const wanted = hash.replace(/^#?\/?|\/$/g, "") || "mine";
  return NOTEBOOKS.find(({ slug }) => slug === wanted);
}
