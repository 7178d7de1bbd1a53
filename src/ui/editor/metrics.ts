/** In pixels. The plain editor and Monaco share them, so one replaces the other without moving a character. */
export const METRICS = { fontSize: 13.5, lineHeight: 22, padding: 12, gutter: 48 } as const;

/** A remark on a place in the source. Lines and columns count from 1. */
export interface Marker {
  readonly severity: "error" | "warning";
  readonly line: number;
  readonly column?: number | undefined;
  readonly message: string;
}
