import { useEffect, useRef, useSyncExternalStore, type ReactElement } from "react";
import { LessonList } from "../course/LessonList.tsx";
import { LessonPage } from "../course/LessonPage.tsx";
import { lessonAt, NOTEBOOKS } from "../course/lessons.ts";
import { EngineNotice } from "../session/EngineNotice.tsx";
import { StorageNotice } from "../storage/StorageNotice.tsx";
import "./shell.css";
import { TopBar } from "./TopBar.tsx";

function onHashChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

/** What sticks to the top of the window has to stand below the alerts. */
function publishHeight(alerts: HTMLElement | null): (() => void) | undefined {
  if (alerts === null) return undefined;
  const observer = new ResizeObserver(() => {
    document.documentElement.style.setProperty("--alerts-height", `${alerts.offsetHeight}px`);
  });
  observer.observe(alerts);
  return () => observer.disconnect();
}

export function App(): ReactElement {
  const lesson = lessonAt(useSyncExternalStore(onHashChange, () => location.hash));
  const shown = useRef(lesson);
  useEffect(() => {
    document.title = `${lesson?.title ?? "No such page"} · Crash Course`;
    if (shown.current === lesson) return;
    shown.current = lesson;
    scrollTo(0, 0);
    document.querySelector("h1")?.focus({ preventScroll: true });
  }, [lesson]);

  return (
    <>
      <TopBar lesson={lesson} />
      <div ref={publishHeight} className="alerts">
        <EngineNotice />
        <StorageNotice />
      </div>
      {lesson ? (
        <LessonPage key={lesson.slug} lesson={lesson} />
      ) : (
        <main className="dead-end">
          <h1 tabIndex={-1}>No such page</h1>
          <p>Nothing is registered under that address. These are running:</p>
          <LessonList lessons={NOTEBOOKS} />
        </main>
      )}
    </>
  );
}
