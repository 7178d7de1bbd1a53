// SVG text does not cut itself short.

const context = document.createElement("canvas").getContext("2d");
const graphemes = new Intl.Segmenter();
/** More than any card can show. */
const LONGEST = 120;

export function textWidth(text: string, font: string): number {
  if (context === null) return text.length * 7;
  context.font = font;
  return context.measureText(text).width;
}

/** The text, or as much of it as fits before an ellipsis. */
export function fitText(text: string, font: string, width: number): string {
  if (text.length <= LONGEST && textWidth(text, font) <= width) return text;
  let fitted = "";
  for (const { segment } of graphemes.segment(text.slice(0, LONGEST))) {
    if (textWidth(`${fitted}${segment}…`, font) > width) break;
    fitted += segment;
  }
  return `${fitted}…`;
}
