import { BookOpen, Moon, Sun } from "lucide-react";
import { useRef, type ReactElement } from "react";
import { LessonList } from "../course/LessonList.tsx";
import { NOTEBOOKS, type Lesson } from "../course/lessons.ts";
import { RuntimeControls } from "../session/RuntimeControls.tsx";
import { toggleTheme, useTheme } from "../theme/theme.ts";

export function TopBar({ lesson }: { readonly lesson: Lesson | undefined }): ReactElement {
  const menu = useRef<HTMLElement>(null);
  const dark = useTheme() === "dark";
  const themeLabel = dark ? "Switch to the light theme" : "Switch to the dark theme";
  return (
    <header className="top-bar">
      <a className="brand" href="#/">
        <img src="icon.svg" alt="" width={26} height={26} />
        Crash Course
      </a>
      <button className="button quiet" popoverTarget="lessons">
        <BookOpen /> Lessons
      </button>
      <nav ref={menu} id="lessons" className="menu" popover="auto" aria-label="Lessons">
        <LessonList lessons={NOTEBOOKS} current={lesson} onChoose={() => menu.current?.hidePopover()} />
      </nav>
      <span className="top-bar-space" />
      {lesson && <RuntimeControls lesson={lesson} />}
      <button className="button quiet" aria-label={themeLabel} title={themeLabel} onClick={toggleTheme}>
        {dark ? <Sun /> : <Moon />}
      </button>
    </header>
  );
}
