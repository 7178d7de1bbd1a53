/** In the tree's own units, which are pixels at a scale of one. */
export const CARD = { width: 176, height: 64 } as const;
export const GAP = { across: 56, down: 18 } as const;

/** A card's top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A path from one card to another. `lane` moves it aside, so that a link and a monitor can run together. */
export function connector(from: Point, to: Point, lane = 0): string {
  const [y1, y2] = [from.y + CARD.height / 2 + lane, to.y + CARD.height / 2 + lane];
  if (Math.abs(to.x - from.x) >= CARD.width) {
    const [x1, x2] = to.x > from.x ? [from.x + CARD.width, to.x] : [from.x, to.x + CARD.width];
    return `M${x1},${y1} C${(x1 + x2) / 2},${y1} ${(x1 + x2) / 2},${y2} ${x2},${y2}`;
  }
  if (Math.abs(to.y - from.y) < 2 * CARD.height + GAP.down) {
    const x = from.x + CARD.width / 4 + 2 * lane;
    return to.y > from.y ? `M${x},${from.y + CARD.height} V${to.y}` : `M${x},${from.y} V${to.y + CARD.height}`;
  }
  // Another card may stand between them, so the path goes round the outside.
  const [x, bulge] = from.x < CARD.width ? [from.x, lane - 24] : [from.x + CARD.width, 24 - lane];
  return `M${x},${y1} C${x + bulge},${y1} ${x + bulge},${y2} ${x},${y2}`;
}

/** A path from a supervisor to its child, by way of a trunk that all its children share. */
export function branch(parent: Point, child: Point): string {
  const [x1, y1, y2] = [parent.x + CARD.width, parent.y + CARD.height / 2, child.y + CARD.height / 2];
  const trunk = (x1 + child.x) / 2 - 4;
  const radius = Math.min(10, Math.abs(y2 - y1) / 2);
  const turn = Math.sign(y2 - y1) * radius;
  return `M${x1},${y1} H${trunk - radius} q${radius},0 ${radius},${turn} V${y2 - turn} q0,${turn} ${radius},${turn} H${child.x}`;
}
