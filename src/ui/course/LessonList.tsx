import { ArrowRight, Check, Pickaxe } from "lucide-react";
import type { ReactElement } from "react";
import { useWork } from "../storage/store.ts";
import "./course.css";
import { addressOf, type Lesson } from "./lessons.ts";

export function usePassedCount({ slug, drills }: Lesson): number {
  return useWork(slug, (work) => drills.filter(({ id }) => work.drills[id]?.passed).length);
}

interface Props {
  readonly lessons: readonly Lesson[];
  readonly current?: Lesson | undefined;
  readonly onChoose?: () => void;
}

export function LessonList({ lessons, ...rest }: Props): ReactElement {
  return (
    <ul className="lesson-list">
      {lessons.map((lesson) => (
        <LessonLink key={lesson.slug} lesson={lesson} {...rest} />
      ))}
    </ul>
  );
}

function LessonLink({ lesson, current, onChoose }: Omit<Props, "lessons"> & { readonly lesson: Lesson }): ReactElement {
  const passed = usePassedCount(lesson);
  const total = lesson.drills.length;
  return (
    <li>
      <a href={addressOf(lesson)} aria-current={lesson === current ? "page" : undefined} onClick={onChoose}>
        <span className="lesson-number" aria-hidden>
          {total > 0 && passed === total ? <Check /> : (lesson.number ?? <Pickaxe />)}
        </span>
        <span className="lesson-name">
          {lesson.title} <small>{total === 0 ? "A live system to break" : `${passed} of ${total} drills passed`}</small>
        </span>
        <ArrowRight />
      </a>
    </li>
  );
}
