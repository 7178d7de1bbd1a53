// The open notebook's runtime, as the page knows it, and all that the page can ask of it.
import { create } from "zustand";
import { cellsAbove } from "../../notebook/document.ts";
import type { CellId, CellView, CheckView, Fix, Request, Update } from "../../notebook/protocol.ts";
import type { Lesson } from "../course/lessons.ts";
import { connect, type Connection, type EngineStatus } from "../engine/connection.ts";
import { closeInspector, showActed, showInspected } from "../inspector/store.ts";
import { changeWork, workOf } from "../storage/store.ts";
import { withProgress } from "../storage/work.ts";
import { clearRemains, playFrame, resetStage } from "../tree/store.ts";

interface Session {
  readonly engine: EngineStatus;
  readonly cells: Readonly<Record<CellId, CellView>>;
  /** What each cell held when it was last run: remarks on other text would point at the wrong place. */
  readonly ranSources: Readonly<Record<CellId, string>>;
  readonly checks: Readonly<Record<CellId, CheckView>>;
  readonly checkedSources: Readonly<Record<CellId, string>>;
  readonly story: string;
}

const FRESH: Session = {
  engine: { type: "starting" },
  cells: {},
  ranSources: {},
  checks: {},
  checkedSources: {},
  story: "",
};

export const useSession = create<Session>(() => FRESH);

let open: { readonly lesson: Lesson; readonly connection: Connection } | undefined;

export const isBusy = (view: CellView | undefined): boolean => view?.status === "running" || view?.status === "queued";

export function send(request: Request): void {
  open?.connection.send(request);
}

const sendVisibility = (): void => send({ type: "visibility", visible: !document.hidden });

/** Gives the lesson a runtime of its own. Returns the way to end it. */
export function openSession(lesson: Lesson): () => void {
  closeSession();
  const connection = connect(
    (update) => receive(lesson, update),
    (engine) => useSession.setState({ engine }),
  );
  open = { lesson, connection };
  document.addEventListener("visibilitychange", sendVisibility);
  sendVisibility();
  for (const cell of lesson.cells) if (cell.type === "code" && cell.autorun) run(cell.id);
  return closeSession;
}

function closeSession(): void {
  document.removeEventListener("visibilitychange", sendVisibility);
  open?.connection.close();
  open = undefined;
  useSession.setState(FRESH, true);
  closeInspector();
  resetStage();
}

/** Replaces the whole worker, which works even when it no longer answers. */
export function restartRuntime(): void {
  if (open) openSession(open.lesson);
}

function receive(lesson: Lesson, update: Update): void {
  switch (update.type) {
    case "frame":
      if (update.cells.length > 0) {
        const changed = Object.fromEntries(update.cells.map((view) => [view.id, view]));
        useSession.setState(({ cells }) => ({ cells: { ...cells, ...changed } }));
      }
      if (update.story !== undefined) useSession.setState({ story: update.story });
      if (update.inspector !== undefined) showInspected(update.inspector);
      if (update.tree || update.moments.length > 0) playFrame(update.tree, update.moments);
      return;
    case "check":
      // After Reset, the verdict is of an answer that is no longer there.
      if (useSession.getState().checks[update.cell] === undefined) return;
      useSession.setState(({ checks }) => ({ checks: { ...checks, [update.cell]: update.result } }));
      if (update.result.status === "passed") {
        changeWork(lesson.slug, (work) => withProgress(work, update.cell, { passed: true }));
      }
      return;
    case "acted":
      return showActed(update);
    case "ready":
    case "pong":
      return;
  }
}

/** A cell's text as it is now, and the cells that it builds on. */
function submit(lesson: Lesson, cell: CellId): { cell: CellId; source: string; above: CellId[] } {
  const source = workOf(lesson.slug).drafts[cell] ?? lesson.cells.find(({ id }) => id === cell)?.source ?? "";
  return { cell, source, above: cellsAbove(lesson, cell) };
}

export function run(cell: CellId): void {
  if (!open) return;
  const submission = submit(open.lesson, cell);
  useSession.setState(({ ranSources }) => ({ ranSources: { ...ranSources, [cell]: submission.source } }));
  clearRemains();
  send({ type: "keep_processes", keep: workOf(open.lesson.slug).keepProcesses });
  send({ type: "run", ...submission });
}

export function check(cell: CellId, judge: string): void {
  if (!open) return;
  const submission = submit(open.lesson, cell);
  useSession.setState(({ checks, checkedSources }) => ({
    checks: { ...checks, [cell]: { status: "running", passed: [] } },
    checkedSources: { ...checkedSources, [cell]: submission.source },
  }));
  send({ type: "check", check: judge, ...submission });
}

/** Stops what a cell started, and drops its output and its verdict. */
export function forget(cell: CellId): void {
  if (useSession.getState().checks[cell]?.status === "running") send({ type: "cancel_check", cell });
  send({ type: "forget", cell });
  clearRemains();
  useSession.setState(({ checks: { [cell]: _verdict, ...checks } }) => ({ checks }));
}

export function applyFix(fix: Fix): void {
  if (fix.request) send(fix.request);
  fix.run.forEach(run);
}
