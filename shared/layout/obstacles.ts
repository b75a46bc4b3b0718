import RBush from 'rbush';
import { inkOf, pointsAlong, shapeBox, textCorners } from '../drawing/extent';
import { LINE_STYLES, type Shape, type Text } from '../drawing/shapes';
import { boxOf, cornersOf, meets, type Box } from '../geometry/box';
import { closedRun, type Segment } from '../geometry/segments';
import { add, ORIGIN, rotate, type Vec } from '../geometry/vec';

interface Obstacle extends Box {
  readonly shape: Shape;
  /** A short run of a line. Text has none: it is a solid box. */
  readonly points: readonly Vec[];
  readonly halfWidth: number;
}

/** Indexing costs more than searching, so a curve is indexed in runs of this many pieces. */
const RUN = 8;
/** The latest shapes are searched one by one, and are indexed together when there are more than this. */
const MOST_UNINDEXED = 48;

/** Whether no text may lie on the shape. */
export const isSolid = (shape: Shape): boolean =>
  shape.kind === 'text' || shape.kind === 'fill' || shape.role === 'thick';

const obstacle = (shape: Shape, box: Box, points: readonly Vec[], halfWidth: number): Obstacle => ({
  minX: box.minX - halfWidth,
  minY: box.minY - halfWidth,
  maxX: box.maxX + halfWidth,
  maxY: box.maxY + halfWidth,
  shape,
  points,
  halfWidth,
});

function gather(obstacles: Obstacle[], shape: Shape): void {
  if (shape.kind === 'text') obstacles.push(obstacle(shape, shapeBox(shape), [], 0));
  if (shape.kind === 'text' || (shape.kind === 'fill' && shape.colour === 'paper')) return;
  const halfWidth = shape.kind === 'fill' ? 0 : LINE_STYLES[shape.role].width / 2;
  const points = pointsAlong(shape, 0.12);
  for (let first = 0; first < points.length - 1; first += RUN) {
    const run = points.length > RUN + 1 ? points.slice(first, first + RUN + 1) : points;
    obstacles.push(obstacle(shape, boxOf(run), run, halfWidth));
  }
}

/** Where a text starts and how it is turned. */
type Placement = Pick<Text, 'at' | 'angle'>;

function cornersAt({ at, angle }: Placement, ink: Box): Vec[] {
  return cornersOf(ink).map((corner) => add(at, rotate(corner, angle)));
}

/** Whether a line through the points comes within `margin` of the ink, by separating axes. Asked thousands of times. */
function touches({ at, angle }: Placement, ink: Box, points: readonly Vec[], margin: number): boolean {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  const inkX = (ink.minX + ink.maxX) / 2;
  const inkY = (ink.minY + ink.maxY) / 2;
  const middleX = at[0] + (inkX * cos - inkY * sin);
  const middleY = at[1] + (inkX * sin + inkY * cos);
  const halfLength = (ink.maxX - ink.minX) / 2 + margin;
  const halfHeight = (ink.maxY - ink.minY) / 2 + margin;
  for (let index = 1; index < points.length; index++) {
    const from = points[index - 1] ?? at;
    const to = points[index] ?? at;
    const runX = (to[0] - from[0]) / 2;
    const runY = (to[1] - from[1]) / 2;
    const offX = from[0] + runX - middleX;
    const offY = from[1] + runY - middleY;
    const along = Math.abs(runX * cos + runY * sin);
    const across = Math.abs(runY * cos - runX * sin);
    if (
      Math.abs(offX * cos + offY * sin) <= halfLength + along &&
      Math.abs(offY * cos - offX * sin) <= halfHeight + across &&
      Math.abs(offX * runY - offY * runX) <= halfLength * across + halfHeight * along
    )
      return true;
  }
  return false;
}

/** Whether either box has an edge in the other. */
function textsTouch(placement: Placement, ink: Box, other: Text, margin: number): boolean {
  return (
    touches(placement, ink, closedRun(textCorners(other)), margin) ||
    touches(other, inkOf(other), closedRun(cornersAt(placement, ink)), 0)
  );
}

/** Of an obstacle whose box meets the text's. */
function isUnder({ shape, points, halfWidth }: Obstacle, placement: Placement, ink: Box, margin: number): boolean {
  if (shape.kind !== 'text') return touches(placement, ink, points, margin + halfWidth);
  return (
    shape !== placement && ((placement.angle === 0 && shape.angle === 0) || textsTouch(placement, ink, shape, margin))
  );
}

/** What is on the paper, indexed so that the room for a text can be asked quickly. */
export class Obstacles {
  private readonly tree = new RBush<Obstacle>();
  private unindexed: Obstacle[] = [];
  /** What was last enough. A label tries places side by side, so the next is often blocked by the same. */
  private blocker?: Obstacle;

  constructor(shapes: readonly Shape[]) {
    for (const shape of shapes) gather(this.unindexed, shape);
  }

  add(shape: Shape): void {
    gather(this.unindexed, shape);
  }

  /**
   * The shapes that come within `margin` of a text with this ink, or only one that `isEnough`. Other text counts within
   * `wordGap` of its ends.
   */
  under(
    placement: Placement,
    ink: Box,
    margin: number,
    wordGap = margin,
    isEnough?: (shape: Shape) => boolean,
  ): Shape[] {
    const upright = placement.angle === 0;
    const start = upright ? placement.at : ORIGIN;
    const room = {
      minX: ink.minX - wordGap + start[0],
      minY: ink.minY - margin + start[1],
      maxX: ink.maxX + wordGap + start[0],
      maxY: ink.maxY + margin + start[1],
    };
    const box = upright ? room : boxOf(cornersAt(placement, room));
    const { blocker } = this;
    if (blocker && isEnough?.(blocker.shape) && meets(blocker, box) && isUnder(blocker, placement, ink, margin))
      return [blocker.shape];
    const found: Shape[] = [];
    for (const near of this.near(box)) {
      if (found.includes(near.shape) || !isUnder(near, placement, ink, margin)) continue;
      if (isEnough?.(near.shape)) return [(this.blocker = near).shape];
      found.push(near.shape);
    }
    return found;
  }

  crossesText(segment: Segment): boolean {
    return this.near(boxOf(segment)).some(
      ({ shape }) => shape.kind === 'text' && touches(shape, inkOf(shape), segment, 0.2),
    );
  }

  private near(box: Box): Obstacle[] {
    if (this.unindexed.length > MOST_UNINDEXED) {
      this.tree.load(this.unindexed);
      this.unindexed = [];
    }
    const near = this.tree.search(box);
    for (const each of this.unindexed) if (meets(each, box)) near.push(each);
    return near;
  }
}
