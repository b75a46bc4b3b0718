import { RIGHT_ANGLE, TURN } from '../geometry/angles';
import { boxOf, cornersOf, EMPTY_BOX, grow, shiftBox, union, type Box } from '../geometry/box';
import { closedRun, segmentsOf, type Segment } from '../geometry/segments';
import { add, polar, rotate, type Vec } from '../geometry/vec';
import { measureText } from '../lettering/typeset';
import type { Shape, Text } from './shapes';

/** Points of the arc from `start` to `end`, either way round, whose chords stay within `tolerance` of it. */
export function arcPoints(centre: Vec, radius: number, start: number, end: number, tolerance = 0.01): Vec[] {
  const widest = Math.min(RIGHT_ANGLE, Math.sqrt((8 * tolerance) / radius));
  const steps = Math.min(2000, Math.max(1, Math.ceil(Math.abs(end - start) / widest) || 1));
  const points: Vec[] = [];
  for (let index = 0; index <= steps; index++)
    points.push(polar(radius, start + ((end - start) * index) / steps, centre));
  return points;
}

/** The extents of the glyphs, from the start of the baseline and before the text is turned. */
export function inkOf(text: Text): Box {
  const { box } = measureText(text.spans, text.height);
  return text.widthFactor === 1
    ? box
    : { ...box, minX: box.minX * text.widthFactor, maxX: box.maxX * text.widthFactor };
}

export const textCorners = (text: Text, margin = 0): Vec[] =>
  cornersOf(grow(inkOf(text), margin)).map((corner) => add(text.at, rotate(corner, text.angle)));

/** The shape's line or outline as one run of points. A closed one ends where it began. */
export function pointsAlong(shape: Shape, tolerance = 0.1): readonly Vec[] {
  switch (shape.kind) {
    case 'line':
      return [shape.from, shape.to];
    case 'polyline':
      return shape.closed ? closedRun(shape.points) : shape.points;
    case 'fill':
      return closedRun(shape.points);
    case 'arc':
      return arcPoints(shape.centre, shape.radius, shape.start, shape.end, tolerance);
    case 'circle':
      return arcPoints(shape.centre, shape.radius, 0, TURN, tolerance);
    case 'text':
      return closedRun(textCorners(shape));
  }
}

/** The same as straight pieces. */
export const outlineOf = (shape: Shape, tolerance?: number): Segment[] => segmentsOf(pointsAlong(shape, tolerance));

export function shapeBox(shape: Shape): Box {
  switch (shape.kind) {
    case 'line':
      return boxOf([shape.from, shape.to]);
    case 'polyline':
    case 'fill':
      return boxOf(shape.points);
    case 'circle':
      return grow(boxOf([shape.centre]), shape.radius);
    case 'arc': {
      const firstQuarter = Math.ceil(shape.start / RIGHT_ANGLE);
      const quarters = [0, 1, 2, 3].map((turn) => (firstQuarter + turn) * RIGHT_ANGLE);
      const angles = [shape.start, shape.end, ...quarters.filter((angle) => angle < shape.end)];
      return boxOf(angles.map((angle) => polar(shape.radius, angle, shape.centre)));
    }
    case 'text':
      return shape.angle === 0 ? shiftBox(inkOf(shape), shape.at) : boxOf(textCorners(shape));
  }
}

export const shapesBox = (shapes: readonly Shape[]): Box =>
  shapes.reduce((box, shape) => union(box, shapeBox(shape)), EMPTY_BOX);
