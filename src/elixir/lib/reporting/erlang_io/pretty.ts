/** The line breaking of `~p`: words fill their lines, and anything with parts starts a line of its own. */
import { flatText, type Pair, type Sequence, type Shape } from "./terms.ts";

const isWord = (shape: Shape): boolean =>
  typeof shape === "string" || ("key" in shape ? isWord(shape.key) && isWord(shape.value) : shape.open === "<<");

const newLine = (column: number): string => `\n${" ".repeat(column - 1)}`;

class Printer {
  /** Set when the parts of a tagged tuple, lined up after the tag, began beyond the middle of the line. */
  cramped = false;

  constructor(
    private readonly width: number,
    /** How far in the parts of a tuple with a long tag go; `undefined` lines them up after the tag. */
    private readonly step: number | undefined,
  ) {}

  /** Columns count from 1. `closers` is the number of brackets that will follow on the same line. */
  print(shape: Shape, column: number, closers: number): string {
    if (typeof shape === "string" || this.fits(shape.length, column, closers)) return flatText(shape);
    if ("key" in shape) return this.pair(shape, column, closers);
    if (shape.open === "<<") return this.bytes(shape, column + 2, closers);
    const { open, items, close, tagged } = shape;
    const inner = column + open.length;
    if (!tagged) return open + this.items(shape, items, inner, inner, closers) + close;
    const afterTag = inner + items[0]!.length + 1;
    const start = `${open}${flatText(items[0]!)}`;
    if (this.step !== undefined && afterTag - column > this.step) {
      return start + this.following(shape, items.slice(1), column + this.step, afterTag - 1, closers) + close;
    }
    this.cramped ||= afterTag > this.width / 2;
    return `${start},${this.items(shape, items.slice(1), afterTag, afterTag, closers)}${close}`;
  }

  private fits(length: number, column: number, closers: number): boolean {
    return length < this.width - column - closers;
  }

  private pair({ key, value }: Pair, column: number, closers: number): string {
    const inner = column + (this.step ?? 4);
    return `${this.print(key, column, closers)} =>${newLine(inner)}${this.print(value, inner, closers)}`;
  }

  private items(
    owner: Sequence,
    [first, ...others]: readonly Shape[],
    margin: number,
    column: number,
    closers: number,
  ): string {
    const after = others.length === 0 ? closers + 1 : 0;
    const end = isWord(first!) && this.fits(first!.length, column, after) ? column + first!.length : this.width;
    return this.print(first!, column, after) + this.following(owner, others, margin, end, closers);
  }

  /** The items after the first, each with its separator. */
  private following(
    { rest }: Sequence,
    items: readonly Shape[],
    margin: number,
    column: number,
    closers: number,
  ): string {
    let text = "";
    items.forEach((item, index) => {
      const after = index === items.length - 1 ? closers + 1 : 0;
      const joins = isWord(item) && this.fits(item.length + 1, column, Math.max(after, 1));
      text += joins ? `,${flatText(item)}` : `,${newLine(margin)}${this.print(item, margin, after)}`;
      if (joins) column += item.length + 1;
      else column = isWord(item) && this.fits(item.length, margin, after) ? margin + item.length : this.width;
    });
    if (rest === undefined) return text;
    const [separator, tail] = rest;
    const joins = tail === "..." || (isWord(tail) && this.fits(tail.length + 1, column, closers + 1));
    return text + separator + (joins ? flatText(tail) : newLine(margin) + this.print(tail, margin, closers + 1));
  }

  private bytes({ items }: Sequence, margin: number, closers: number): string {
    const room = Math.max(8, this.width - margin - closers);
    let left = room;
    const pieces = items.map((item, index) => {
      const isLast = index === items.length - 1;
      const piece = isLast ? flatText(item) : `${flatText(item)},`;
      const breaks = piece.length > left;
      left = (breaks ? room : left) - piece.length;
      return breaks ? newLine(margin) + piece : piece;
    });
    return `<<${pieces.join("")}>>`;
  }
}

export function prettyText(shape: Shape, column: number, width: number): string {
  if (width === 0) return flatText(shape);
  const aligned = new Printer(width, undefined);
  const text = aligned.print(shape, column, 0);
  return aligned.cramped ? new Printer(width, 4).print(shape, column, 0) : text;
}
