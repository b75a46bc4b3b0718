import { makeText } from '#shared/drafting/text';
import { shapeBox } from '#shared/drawing/extent';
import { LINE_STYLES, type Role, type Shape, type Text } from '#shared/drawing/shapes';
import { TURN } from '#shared/geometry/angles';
import { simplify } from '#shared/geometry/segments';
import { ORIGIN, polar, type Vec } from '#shared/geometry/vec';
import { textStrokes } from '#shared/lettering/typeset';
import { rememberedByText } from '#shared/text/remembered';
import { spansOf, type Rich } from '#shared/text/rich';

/** Shapes that follow each other lie near each other, so short paths can be skipped when they are out of sight. */
const MOST_POINTS = 200;
const POINTS_OF_ARC = 8;

/** One path for one pen, or one filled shape, with its extents. */
export class Batch {
  readonly path = new Path2D();
  points = 0;
  minX = Infinity;
  minY = Infinity;
  maxX = -Infinity;
  maxY = -Infinity;

  constructor(
    readonly role: Role,
    readonly width: number,
    readonly dashes: number[],
    readonly fill?: 'ink' | 'paper',
  ) {}

  trace(points: readonly Vec[], closed = false): this {
    points.forEach((point, index) => {
      if (index === 0) this.path.moveTo(point[0], point[1]);
      else this.path.lineTo(point[0], point[1]);
      this.reach(point[0], point[1], this.width);
    });
    if (closed) this.path.closePath();
    this.points += points.length;
    return this;
  }

  traceArc(centre: Vec, radius: number, start: number, end: number): void {
    this.path.moveTo(...polar(radius, start, centre));
    this.path.arc(...centre, radius, start, end);
    this.reach(...centre, radius + this.width);
    this.points += POINTS_OF_ARC;
  }

  /** `lettering` stands upright at the origin. It is added as the text has it. */
  stamp(lettering: Batch, text: Text): void {
    const { at, angle, widthFactor } = text;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    this.path.addPath(lettering.path, {
      a: cos * widthFactor,
      b: sin * widthFactor,
      c: -sin,
      d: cos,
      e: at[0],
      f: at[1],
    });
    const { minX, minY, maxX, maxY } = shapeBox(text);
    this.reach(minX, minY, this.width);
    this.reach(maxX, maxY, this.width);
    this.points += lettering.points;
  }

  private reach(x: number, y: number, margin: number): void {
    this.minX = Math.min(this.minX, x - margin);
    this.minY = Math.min(this.minY, y - margin);
    this.maxX = Math.max(this.maxX, x + margin);
    this.maxY = Math.max(this.maxY, y + margin);
  }
}

/** From this size of a pixel in millimetres, letters are drawn to within a quarter of it, with half the points. */
const COARSE_PIXEL = 0.3;

/** One batch for each pen of the text. */
const letterer = (tolerance: number): ((text: Rich, height: number) => Batch[]) =>
  rememberedByText((text, height) => {
    const upright = { ...makeText('', ORIGIN, { height }), spans: spansOf(text) };
    const pens = new Map<number, Batch>();
    for (const { points, width } of textStrokes(upright))
      pens.set(width, (pens.get(width) ?? new Batch('text', width, [])).trace(simplify(points, tolerance)));
    return [...pens.values()];
  });

/** All ink is one colour, so strokes can be gathered by pen until a white fill must cover them. */
function compile(shapes: readonly Shape[], letteringOf: ReturnType<typeof letterer>): Batch[] {
  const batches: Batch[] = [];
  const pens = new Map<string | number, Batch>();
  function pen(role: Role, letteringWidth?: number): Batch {
    const open = pens.get(letteringWidth ?? role);
    if (open && open.points < MOST_POINTS) return open;
    const batch = new Batch(role, letteringWidth ?? LINE_STYLES[role].width, [...LINE_STYLES[role].dashes]);
    pens.set(letteringWidth ?? role, batch);
    batches.push(batch);
    return batch;
  }
  for (const shape of shapes) {
    if (shape.kind === 'text') {
      for (const lettering of letteringOf(shape.spans, shape.height))
        pen('text', lettering.width).stamp(lettering, shape);
    } else if (shape.kind === 'fill') {
      batches.push(new Batch(shape.role, 0, [], shape.colour).trace(shape.points, true));
      if (shape.colour === 'paper') pens.clear();
    } else if (shape.kind === 'line') pen(shape.role).trace([shape.from, shape.to]);
    else if (shape.kind === 'polyline') pen(shape.role).trace(shape.points, shape.closed);
    else if (shape.kind === 'arc') pen(shape.role).traceArc(shape.centre, shape.radius, shape.start, shape.end);
    else pen(shape.role).traceArc(shape.centre, shape.radius, 0, TURN);
  }
  return batches;
}

function compiler(tolerance: number): (shapes: readonly Shape[]) => readonly Batch[] {
  const letteringOf = letterer(tolerance);
  const compiled = new WeakMap<readonly Shape[], Batch[]>();
  return (shapes) => {
    const batches = compiled.get(shapes) ?? compile(shapes, letteringOf);
    compiled.set(shapes, batches);
    return batches;
  };
}

const [fineBatches, coarseBatches] = [compiler(0), compiler(COARSE_PIXEL / 4)];

/** In painting order, for pixels of this many millimetres. They are made once for each array. */
export const batchesOf = (shapes: readonly Shape[], pixel = Infinity): readonly Batch[] =>
  pixel < COARSE_PIXEL ? fineBatches(shapes) : coarseBatches(shapes);
