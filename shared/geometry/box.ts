import type { Vec } from './vec';

export interface Box {
  readonly minX: number;
  readonly minY: number;
  readonly maxX: number;
  readonly maxY: number;
}

export const EMPTY_BOX: Box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };

export function boxOf(points: Iterable<Vec>): Box {
  let { minX, minY, maxX, maxY } = EMPTY_BOX;
  for (const point of points) {
    minX = Math.min(minX, point[0]);
    minY = Math.min(minY, point[1]);
    maxX = Math.max(maxX, point[0]);
    maxY = Math.max(maxY, point[1]);
  }
  return { minX, minY, maxX, maxY };
}

export const widthOf = (box: Box): number => box.maxX - box.minX;
export const heightOf = (box: Box): number => box.maxY - box.minY;
export const centreOf = (box: Box): Vec => [(box.minX + box.maxX) / 2, (box.minY + box.maxY) / 2];
export const longerSide = (box: Box): number => Math.max(widthOf(box), heightOf(box));

/** Anticlockwise from the lower left. */
export const cornersOf = ({ minX, minY, maxX, maxY }: Box): Vec[] => [
  [minX, minY],
  [maxX, minY],
  [maxX, maxY],
  [minX, maxY],
];

export const union = (a: Box, b: Box): Box => ({
  minX: Math.min(a.minX, b.minX),
  minY: Math.min(a.minY, b.minY),
  maxX: Math.max(a.maxX, b.maxX),
  maxY: Math.max(a.maxY, b.maxY),
});

export const grow = (box: Box, margin: number): Box => ({
  minX: box.minX - margin,
  minY: box.minY - margin,
  maxX: box.maxX + margin,
  maxY: box.maxY + margin,
});

export const shiftBox = (box: Box, shift: Vec): Box => ({
  minX: box.minX + shift[0],
  minY: box.minY + shift[1],
  maxX: box.maxX + shift[0],
  maxY: box.maxY + shift[1],
});

export const overlaps = (a: Box, b: Box): boolean =>
  a.minX < b.maxX && b.minX < a.maxX && a.minY < b.maxY && b.minY < a.maxY;

/** They overlap or touch. */
export const meets = (a: Box, b: Box): boolean =>
  a.minX <= b.maxX && b.minX <= a.maxX && a.minY <= b.maxY && b.minY <= a.maxY;

export const encloses = (outer: Box, inner: Box): boolean =>
  outer.minX <= inner.minX && outer.minY <= inner.minY && inner.maxX <= outer.maxX && inner.maxY <= outer.maxY;

/** Zero for a point inside the box. */
export function distanceToBox(point: Vec, box: Box): number {
  const across = Math.max(box.minX - point[0], 0, point[0] - box.maxX);
  const up = Math.max(box.minY - point[1], 0, point[1] - box.maxY);
  return Math.sqrt(across * across + up * up);
}
