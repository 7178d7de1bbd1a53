import { ArrowRight } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { CodeCell } from "../cell/CodeCell.tsx";
import { Drill } from "../drill/Drill.tsx";
import { Prose } from "../prose/Prose.tsx";
import { openSession } from "../session/session.ts";
import { SystemPanel } from "../system/SystemPanel.tsx";
import "./lesson.css";
import { LessonList } from "./LessonList.tsx";
import { LessonProgress } from "./LessonProgress.tsx";
import { addressOf, LESSONS, type Lesson } from "./lessons.ts";

export function LessonPage({ lesson }: { readonly lesson: Lesson }): ReactElement {
  useEffect(() => openSession(lesson), [lesson]);

  const [first] = lesson.cells;
  // The opening paragraph stands with the title, above the system on a phone.
  const showcase = lesson.number === undefined;
  const lead = showcase && first?.type === "markdown" ? first : undefined;
  const [next, ...later] = LESSONS.slice(LESSONS.indexOf(lesson) + 1);

  return (
    <main className="lesson" data-showcase={showcase}>
      <header className="lesson-head">
        <p className="eyebrow">{showcase ? "Learn OTP by breaking it" : `Lesson ${lesson.number}`}</p>
        <div className="lesson-title">
          <h1 tabIndex={-1}>{lesson.title}</h1>
          {showcase && next && (
            <a className="button" href={addressOf(next)}>
              Start the course <ArrowRight />
            </a>
          )}
        </div>
        {lead && <Prose markdown={lead.source} />}
        {lesson.drills.length > 0 && <LessonProgress lesson={lesson} />}
      </header>
      <SystemPanel lesson={lesson} showcase={showcase} />
      <div className="lesson-body">
        {lesson.cells.map((cell) => {
          if (cell.type === "code") return <CodeCell key={cell.id} lesson={lesson} cell={cell} />;
          if (cell.type === "drill") return <Drill key={cell.id} lesson={lesson} cell={cell} />;
          return cell !== lead && <Prose key={cell.id} markdown={cell.source} />;
        })}
        <nav className="lesson-next" aria-label="Where next">
          <h2>{showcase ? "Learn to build it" : next ? "Next" : "The course"}</h2>
          <LessonList lessons={next ? [next, ...later] : LESSONS} />
        </nav>
      </div>
    </main>
  );
}
