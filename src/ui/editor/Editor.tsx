import { useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from "react";
import type { CSSProperties, ReactElement } from "react";
import "./editor.css";
import { loadMonaco, useMonaco } from "./load_monaco.ts";
import { METRICS, type Marker } from "./metrics.ts";
import type * as Monaco from "./monaco.ts";
import { PlainEditor } from "./PlainEditor.tsx";
import { useEditorKeys } from "./use_editor_keys.ts";
import { useNearViewport } from "./use_near_viewport.ts";

interface Props {
  readonly text: string;
  readonly label: string;
  readonly markers: readonly Marker[];
  readonly onChange: (text: string) => void;
  readonly onRun: () => void;
  /** Moves the keyboard to whatever follows the editor. */
  readonly onLeave: () => void;
}

/** A plain editor at once, and Monaco in its place when it has loaded and the cell is near the viewport. */
export function Editor({ text, label, markers, onChange, onRun, onLeave }: Props): ReactElement {
  const frame = useRef<HTMLDivElement>(null);
  const host = useRef<HTMLDivElement>(null);
  const plain = useRef<HTMLTextAreaElement>(null);
  const [monaco, setMonaco] = useState<Monaco.MountedEditor>();
  const [touched, setTouched] = useState(false);
  const near = useNearViewport(frame);
  const { welcome, mount } = useMonaco();
  const wanted = touched || (near && welcome);
  useEditorKeys(frame, onRun, onLeave);

  const changed = useEffectEvent(onChange);
  const takeOver = useEffectEvent((create: typeof Monaco.mount, element: HTMLElement) => {
    const mounted = create(element, text, label, (next) => changed(next));
    const area = plain.current;
    if (area !== null && area === document.activeElement) {
      const { selectionStart: start, selectionEnd: end } = area;
      if (area.selectionDirection === "backward") mounted.focus(end, start);
      else mounted.focus(start, end);
    }
    setMonaco(mounted);
    return mounted;
  });

  useEffect(() => {
    if (wanted) void loadMonaco();
  }, [wanted]);
  useLayoutEffect(() => {
    if (!wanted || mount === undefined || host.current === null) return undefined;
    const mounted = takeOver(mount, host.current);
    return () => mounted.dispose();
  }, [wanted, mount]);
  useLayoutEffect(() => monaco?.setText(text), [monaco, text]);
  useEffect(() => monaco?.setMarkers(markers), [monaco, markers]);

  const style = {
    height: text.split("\n").length * METRICS.lineHeight + 2 * METRICS.padding,
    "--code-size": `${METRICS.fontSize}px`,
    "--code-line": `${METRICS.lineHeight}px`,
    "--code-padding": `${METRICS.padding}px`,
    "--code-gutter": `${METRICS.gutter}px`,
  } as CSSProperties;
  return (
    <div ref={frame} className="editor" style={style} onKeyUp={() => setTouched(true)} role="presentation">
      <div ref={host} className="editor-host" />
      {monaco === undefined && <PlainEditor ref={plain} text={text} label={label} onChange={onChange} />}
    </div>
  );
}
