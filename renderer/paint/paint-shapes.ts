import type { Role, Shape } from '#shared/drawing/shapes';
import { boxOf, cornersOf, overlaps, type Box } from '#shared/geometry/box';
import { batchesOf } from './batches';

/** Thinner lines would fade out when the whole sheet is in view, and a thick line must still look thick. */
const LEAST_PIXELS = { thick: 1, other: 0.55 };

export interface PaintOptions {
  /** These are left out. */
  readonly hiddenRoles?: readonly Role[];
  /** For highlighting: no line is thinner than this many pixels, and nothing is filled with white. */
  readonly bold?: number;
}

/** What the canvas shows, in the context's present units. */
function visibleBox(context: CanvasRenderingContext2D): Box {
  const inverse = context.getTransform().inverse();
  const { width, height } = context.canvas;
  const corners = cornersOf({ minX: -2, minY: -2, maxX: width + 2, maxY: height + 2 });
  return boxOf(corners.map(([x, y]) => inverse.transformPoint({ x, y })).map(({ x, y }) => [x, y]));
}

/** The context's units must be paper millimetres, y up. The same array paints faster the second time. */
export function paintShapes(
  context: CanvasRenderingContext2D,
  shapes: readonly Shape[],
  ink = '#000',
  { hiddenRoles = [], bold = 0 }: PaintOptions = {},
): void {
  const { a, b } = context.getTransform();
  const pixel = 1 / Math.hypot(a, b);
  const visible = visibleBox(context);
  context.save();
  context.strokeStyle = ink;
  context.lineJoin = 'round';
  for (const batch of batchesOf(shapes, pixel)) {
    if (!overlaps(batch, visible) || hiddenRoles.includes(batch.role) || (bold && batch.fill === 'paper')) continue;
    if (batch.fill) {
      context.fillStyle = batch.fill === 'ink' ? ink : '#fff';
      context.fill(batch.path);
      continue;
    }
    const least = batch.role === 'thick' ? LEAST_PIXELS.thick : LEAST_PIXELS.other;
    // Up to a pixel wide, a line is drawn as a hairline, which is many times faster; rounding must not tip it over.
    context.lineWidth = Math.max(batch.width, 0.999 * pixel * Math.max(least, batch.role === 'text' ? 0 : bold));
    context.lineCap = batch.dashes.length > 0 ? 'butt' : 'round';
    context.setLineDash(batch.dashes);
    context.stroke(batch.path);
  }
  context.restore();
}
