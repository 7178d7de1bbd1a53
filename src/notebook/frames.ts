/** Turns the changes in a workspace into frames for the page: none while nothing changes, and never too many. */
import type { Frame, NodeKey } from "./protocol.ts";
import type { Workspace } from "./workspace.ts";

/** Milliseconds between frames, at the least. */
const INTERVAL = 17;
/** Where nothing was born or died and only states or output move, the eye needs no more than this. */
const CALM_INTERVAL = 50;
/** A frame that is costly to make is followed by a pause this many times as long. */
const REST = 5;

export class Frames {
  private selected: NodeKey | undefined;
  private isStale = true;
  private dueAt = -Infinity;
  /** What the page has, as JSON. */
  private sentTree = "";
  private sentInspector = "";

  constructor(
    private readonly workspace: Workspace,
    private readonly wall: () => number,
  ) {}

  /** Milliseconds until `next` may have a frame; `Infinity` if nothing has changed. */
  get wait(): number {
    return this.isStale ? Math.max(0, this.dueAt - this.wall()) : Infinity;
  }

  invalidate(): void {
    this.isStale = true;
  }

  select(key: NodeKey | undefined): void {
    this.selected = key;
    this.sentInspector = "";
  }

  next(): Frame | undefined {
    if (this.wait > 0) return undefined;
    const start = this.wall();
    const frame = this.compose();
    const end = this.wall();
    this.isStale = false;
    this.dueAt = end + Math.max(frame?.moments.length === 0 ? CALM_INTERVAL : INTERVAL, REST * (end - start));
    return frame;
  }

  private compose(): Frame | undefined {
    const { observer, changed } = this.workspace;
    const { tree, moments, story } = observer.observe();
    const inspector = this.selected === undefined ? undefined : (observer.inspect(this.selected) ?? null);
    const [treeText, inspectorText] = [JSON.stringify(tree), JSON.stringify(inspector) ?? ""];
    const news = {
      ...(treeText !== this.sentTree && { tree }),
      ...(inspectorText !== this.sentInspector && { inspector }),
      ...(story !== undefined && { story }),
    };
    this.sentTree = treeText;
    this.sentInspector = inspectorText;
    const cells = [...changed].map((cell) => cell.view());
    changed.clear();
    if (cells.length + moments.length + Object.keys(news).length === 0) return undefined;
    return { type: "frame", cells, moments, ...news };
  }
}
