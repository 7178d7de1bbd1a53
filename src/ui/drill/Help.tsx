import { Eye, EyeOff, Lightbulb } from "lucide-react";
import type { ReactElement } from "react";
import type { DrillCell } from "../../notebook/document.ts";
import type { Lesson } from "../course/lessons.ts";
import { highlight } from "../editor/highlight.ts";
import { Prose } from "../prose/Prose.tsx";
import { changeWork, useWork } from "../storage/store.ts";
import { NO_PROGRESS, withProgress, type Progress } from "../storage/work.ts";

/** Hints one at a time, and the solution on request. */
export function Help({ lesson, cell }: { readonly lesson: Lesson; readonly cell: DrillCell }): ReactElement {
  const { hintsShown, solutionShown } = useWork(lesson.slug, (work) => work.drills[cell.id] ?? NO_PROGRESS);
  const change = (progress: Partial<Progress>): void =>
    changeWork(lesson.slug, (work) => withProgress(work, cell.id, progress));
  const left = cell.hints.length - hintsShown;
  return (
    <div className="drill-help">
      <div aria-live="polite">
        {cell.hints.slice(0, hintsShown).map((hint, index) => (
          <div key={index} className="drill-aid" data-hint>
            <p className="eyebrow">
              Hint {index + 1} of {cell.hints.length}
            </p>
            <Prose markdown={hint} />
          </div>
        ))}
      </div>
      <div className="drill-asks">
        {cell.hints.length > 0 && (
          <button className="button quiet" onClick={() => change({ hintsShown: left > 0 ? hintsShown + 1 : 0 })}>
            <Lightbulb /> {left <= 0 ? "Hide hints" : hintsShown === 0 ? "Show a hint" : "Next hint"}
          </button>
        )}
        <button className="button quiet" onClick={() => change({ solutionShown: !solutionShown })}>
          {solutionShown ? <EyeOff /> : <Eye />} {solutionShown ? "Hide solution" : "Show solution"}
        </button>
      </div>
      {solutionShown && (
        <div className="drill-aid" data-solution>
          <p className="eyebrow">One solution</p>
          <pre dangerouslySetInnerHTML={{ __html: highlight(cell.solution) }} />
          <Prose markdown={cell.why} />
        </div>
      )}
    </div>
  );
}
