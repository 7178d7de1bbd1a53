/**
 * All that the page and the engine say to each other. The page starts the worker and posts it one message, with a
 * `MessagePort` as its first transferable. From then on `Request`s go down that port and `Update`s come back.
 * To restart the runtime, the page replaces the worker, which works even on one that no longer answers.
 */
import type { InspectorView, Moment, NodeKey, TreeView } from "../insight/views.ts";

export type * from "../insight/views.ts";

export type CellId = string;

export type Request =
  /** Queues a cell. `above` lists the code cells above it, in order: it sees the bindings of those that have run. */
  | { readonly type: "run"; readonly cell: CellId; readonly source: string; readonly above: readonly CellId[] }
  /** Ends the running cell, and empties the queue. */
  | { readonly type: "stop" }
  /** Stops a cell's processes, and drops its bindings and output: for Reset, or for a deleted cell. */
  | { readonly type: "forget"; readonly cell: CellId }
  /** Whether running a cell again leaves the processes of its last run alone, as Livebook does. */
  | { readonly type: "keep_processes"; readonly keep: boolean }
  /** While the page is hidden, the clock stands still. */
  | { readonly type: "visibility"; readonly visible: boolean }
  /** Judges `source` by a drill's `check`, in a runtime of its own. */
  | {
      readonly type: "check";
      readonly cell: CellId;
      readonly source: string;
      readonly check: string;
      readonly above: readonly CellId[];
    }
  | { readonly type: "cancel_check"; readonly cell: CellId }
  /** Chooses whom `inspector` updates are about. */
  | { readonly type: "inspect"; readonly key: NodeKey | undefined }
  /** The answer is `acted`. */
  | { readonly type: "act"; readonly key: NodeKey; readonly action: Action }
  | { readonly type: "act_on_host"; readonly host: string; readonly action: "kill" | "cut_off" | "heal" }
  /** Frees the name that the process at `key` holds, so that `cell` can run again. */
  | { readonly type: "clear"; readonly cell: CellId; readonly key: NodeKey }
  | { readonly type: "ping" };

/** `reason` and `message` are Elixir source, which sees the bindings of the cells that have run. */
export type Action =
  | { readonly type: "kill" }
  | { readonly type: "exit"; readonly reason: string }
  | { readonly type: "send"; readonly message: string }
  | { readonly type: "terminate_child" }
  | { readonly type: "restart_child" };

export type Update =
  /** The first update of a worker. */
  | { readonly type: "ready" }
  | { readonly type: "pong" }
  | Frame
  | { readonly type: "check"; readonly cell: CellId; readonly result: CheckView }
  /** `text` is the call that was made and its result, or else why it could not be made. */
  | { readonly type: "acted"; readonly key: NodeKey; readonly ok: boolean; readonly text: string };

/** What has changed since the last frame. There is at most one for each frame of the screen. */
export interface Frame {
  readonly type: "frame";
  /** Each replaces all that was known of its cell. */
  readonly cells: readonly CellView[];
  /** The tree after `moments`. Absent if it is as it was. */
  readonly tree?: TreeView;
  /** In a flood, only the first hundred or so. */
  readonly moments: readonly Moment[];
  /** What just happened, in plain words. It stands until the next; an empty one clears it. */
  readonly story?: string;
  /** Absent if it is as it was; `null` once the chosen node has left the tree. */
  readonly inspector?: InspectorView | null;
}

export interface CellView {
  readonly id: CellId;
  readonly status: "idle" | "queued" | "running" | "done" | "failed" | "stopped";
  /** Oldest first. Processes may add to it long after the run has ended. */
  readonly outputs: readonly Output[];
  readonly diagnostics: readonly CellDiagnostic[];
  readonly notices: readonly Notice[];
}

/** Text may hold ANSI colour codes. */
export type Output =
  | { readonly type: "stdout" | "stderr"; readonly text: string }
  /** A crash report is a log of level "error". */
  | { readonly type: "log"; readonly level: string; readonly text: string }
  | { readonly type: "result"; readonly text: string }
  | { readonly type: "error"; readonly text: string }
  /** Stands where part of a flood was dropped, and says how much. */
  | { readonly type: "omitted"; readonly text: string };

/** Lines and columns count from 1. With no column, it is about the whole line. */
export interface CellDiagnostic {
  readonly severity: "error" | "warning";
  readonly line: number;
  readonly column: number | undefined;
  readonly message: string;
}

/** The notebook's own remark to the learner. */
export interface Notice {
  readonly kind: "stopped_previous" | "interrupted" | "evaluator_down" | "already_started";
  /** Plain text, with code between backticks. */
  readonly text: string;
  readonly fix?: Fix;
}

/** One button. A click sends `request`, if there is one, and then runs the cells of `run` in order. */
export interface Fix {
  readonly label: string;
  readonly request?: Request;
  readonly run: readonly CellId[];
}

export interface CheckView {
  readonly status: "running" | "passed" | "failed" | "cancelled";
  /** What has held so far, one sentence each, with code between backticks. */
  readonly passed: readonly string[];
  readonly failure?: CheckFailure;
}

/** Plain text, with code between backticks. `happened` may run over several lines. */
export interface CheckFailure {
  readonly did: string;
  readonly expected: string;
  readonly happened: string;
  /** The usual mistake behind it. */
  readonly hint?: string;
}
