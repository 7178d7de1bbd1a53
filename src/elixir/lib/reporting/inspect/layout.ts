/** Chooses a document's line breaks for a width. Both passes keep their own stack, so depth is no danger. */
import { functionClause } from "../../../../runtime/errors.ts";
import { isTuple, type Binary, type Term } from "../../../../runtime/terms.ts";
import { colorSequence } from "../ansi.ts";
import { isDoc, modes, tags, type Doc } from "./doc.ts";

/**
 * How the enclosing group treats its breaks. The last two occur only while measuring, inside `next_break_fits`:
 * the first break is taken to fit, or that is switched off.
 */
type Mode = "flat" | "broken" | "hopeful" | "unhopeful";

/** What is left to lay out: a list that measuring can walk without copying it. */
interface Work {
  readonly indent: number;
  readonly mode: Mode;
  readonly doc: Doc;
  readonly next: Work | undefined;
}

/** Marks the end of a group while measuring: whether a break had been passed before it began. */
const GROUP_END = { true: ["after a break"], false: ["before any break"] } as const;

const work = (indent: number, mode: Mode, doc: Doc, next: Work | undefined): Work => ({ indent, mode, doc, next });

function nested(indent: number, column: number, by: Term): number {
  return by === modes.cursor ? column : by === modes.reset ? 0 : indent + (by as number);
}

/** Whether the text up to the next certain break stays in the width. Overflow counts only where a break could help. */
function fits(width: number, column: number, canBreak: boolean, rest: Work | undefined): boolean {
  for (;;) {
    if (column > width && canBreak) return false;
    if (rest === undefined) return true;
    const { indent, mode, doc, next }: Work = rest;
    const breaksHere: boolean = mode === "broken" || mode === "hopeful";
    rest = next;
    if (typeof doc === "string") column += doc.length;
    else if (doc === GROUP_END.true || doc === GROUP_END.false) canBreak = doc === GROUP_END.true;
    else if (doc === tags.doc_line) {
      if (breaksHere) return true;
      [column, canBreak] = [indent, false];
    } else if (isTuple(doc)) {
      const inner = doc[1]!;
      switch (doc[0]) {
        case tags.doc_cons:
          rest = work(indent, mode, inner, work(indent, mode, doc[2]!, next));
          break;
        case tags.doc_string:
          column += doc[2] as number;
          break;
        case tags.doc_break:
          if (breaksHere) return true;
          [column, canBreak] = [column + (inner as Binary).length, true];
          break;
        case tags.doc_group: {
          const end = work(indent, mode, GROUP_END[`${canBreak}`], next);
          rest = work(indent, mode === "broken" ? "flat" : mode, inner, end);
          break;
        }
        case tags.doc_nest:
          rest = work(doc[3] === modes.break ? indent : nested(indent, column, doc[2]!), mode, inner, next);
          break;
        case tags.doc_fits:
          rest = work(indent, mode !== "unhopeful" && doc[2] === modes.enabled ? "hopeful" : "unhopeful", inner, next);
          break;
        case tags.doc_collapse:
          column = indent;
          break;
        default:
          if (doc[0] === tags.doc_force && mode !== "hopeful") return false;
          rest = work(indent, mode, inner, next);
      }
    }
  }
}

/** Collects output, keeping a run of new lines after `collapse_lines` to its limit. */
class Page {
  readonly pieces: Binary[] = [];
  column = 0;
  private collapsing: { readonly most: number; readonly indent: number; lines: number } | undefined;

  write(text: Binary, width = text.length): void {
    if (text === "") return;
    this.endCollapse();
    this.pieces.push(text);
    this.column += width;
  }

  newLine(indent: number): void {
    if (this.collapsing === undefined) this.pieces.push(`\n${" ".repeat(indent)}`);
    else this.collapsing = { ...this.collapsing, lines: this.collapsing.lines + 1, indent };
    this.column = indent;
  }

  collapse(most: number, indent: number): void {
    this.endCollapse();
    this.collapsing = { most, indent, lines: 0 };
    this.column = indent;
  }

  endCollapse(): void {
    if (this.collapsing === undefined) return;
    const { most, lines, indent } = this.collapsing;
    this.pieces.push("\n".repeat(Math.min(most, lines)) + " ".repeat(indent));
    this.collapsing = undefined;
  }
}

/** The pieces of a document's text, with lines of at most `width` columns where that can be had. */
export function layOut(root: Doc, width: number): Binary[] {
  const page = new Page();
  let rest: Work | undefined = work(0, "flat", root, undefined);
  while (rest !== undefined) {
    const { indent, mode, doc, next }: Work = rest;
    rest = next;
    if (typeof doc === "string") page.write(doc);
    else if (doc === tags.doc_line) page.newLine(indent);
    else if (doc !== tags.doc_nil) {
      if (!isTuple(doc) || !isDoc(doc)) throw functionClause();
      const inner = doc[1]!;
      switch (doc[0]) {
        case tags.doc_cons:
          rest = work(indent, mode, inner, work(indent, mode, doc[2]!, next));
          break;
        case tags.doc_string:
          page.write(inner as Binary, doc[2] as number);
          break;
        case tags.doc_break: {
          const text = inner as Binary;
          const taken =
            mode === "broken" && (doc[2] === modes.strict || !fits(width, page.column + text.length, true, next));
          if (taken) page.newLine(indent);
          else page.write(text);
          break;
        }
        case tags.doc_group: {
          const inherited: boolean = mode === "broken" && doc[2] === modes.inherit;
          const flat: boolean =
            !inherited &&
            (width === Infinity || fits(width, page.column, false, work(indent, "flat", inner, undefined)));
          rest = work(indent, flat ? "flat" : "broken", inner, next);
          break;
        }
        case tags.doc_nest: {
          const applies: boolean = doc[3] === modes.always || mode === "broken";
          rest = work(applies ? nested(indent, page.column, doc[2]!) : indent, mode, inner, next);
          break;
        }
        case tags.doc_collapse:
          page.collapse(inner as number, indent);
          break;
        case tags.doc_limit:
          rest = work(indent, "flat", unlimited(inner, indent, page), next);
          break;
        default:
          if (doc[0] === tags.doc_color) page.write(colorSequence(doc[2]!), 0);
          rest = work(indent, mode, inner, next);
      }
    }
  }
  page.endCollapse();
  return page.pieces;
}

/** A `no_limit` document, laid out with no regard to the width. */
function unlimited(doc: Doc, indent: number, page: Page): Doc {
  const text = layOut([tags.doc_nest, doc, indent, modes.always], Infinity).join("");
  const lastLine = text.lastIndexOf("\n");
  return [tags.doc_string, text, lastLine < 0 ? text.length : text.length - lastLine - 1 - page.column];
}
