import { Check, ListChecks, Square } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { DrillCell } from "../../notebook/document.ts";
import { Workbench } from "../cell/Workbench.tsx";
import type { Lesson } from "../course/lessons.ts";
import { Prose } from "../prose/Prose.tsx";
import { check, send, useSession } from "../session/session.ts";
import { reveal } from "../shell/reveal.ts";
import { useWork } from "../storage/store.ts";
import "./drill.css";
import { Help } from "./Help.tsx";
import { Verdict } from "./Verdict.tsx";

export function Drill({ lesson, cell }: { readonly lesson: Lesson; readonly cell: DrillCell }): ReactElement {
  const passed = useWork(lesson.slug, (work) => work.drills[cell.id]?.passed === true);
  const verdict = useSession(({ checks }) => checks[cell.id]);
  const source = useWork(lesson.slug, (work) => work.drafts[cell.id] ?? cell.source);
  const outdated = useSession(({ checkedSources }) => checkedSources[cell.id] !== source);
  const checking = verdict?.status === "running";
  const button = useRef<HTMLButtonElement>(null);
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // Unless the learner has moved on meanwhile.
    if (verdict && !checking && document.activeElement === button.current) reveal(result.current);
  }, [verdict, checking]);

  const checkButton = (
    <button
      ref={button}
      className="button primary check"
      onClick={() => (checking ? send({ type: "cancel_check", cell: cell.id }) : check(cell.id, cell.check))}
    >
      {checking ? <Square /> : <ListChecks />} {checking ? "Cancel" : "Check"}
    </button>
  );
  return (
    <section id={`drill-${cell.id}`} className="drill" aria-label={cell.title} tabIndex={-1}>
      <header>
        <p className="eyebrow">Drill {lesson.drills.indexOf(cell) + 1}</p>
        <h3>{cell.title}</h3>
        {passed && (
          <span className="drill-passed">
            <Check /> Passed
          </span>
        )}
      </header>
      <Prose markdown={cell.task} />
      <Workbench lesson={lesson} cell={cell} label={`Your answer to ${cell.title}`} tools={checkButton}>
        <div ref={result} aria-live="polite">
          {verdict && <Verdict verdict={verdict} outdated={outdated} />}
        </div>
      </Workbench>
      <Help lesson={lesson} cell={cell} />
    </section>
  );
}
