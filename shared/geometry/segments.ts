import { neighbours } from '../numerics/sequences';
import type { Box } from './box';
import { cross, distance, lerp, sub, type Vec } from './vec';

export type Segment = readonly [from: Vec, to: Vec];

/** The points with the first one again at the end. */
export const closedRun = (points: readonly Vec[]): Vec[] => points.concat(points.slice(0, 1));

export const segmentsOf = (points: readonly Vec[], closed = false): Segment[] =>
  neighbours(closed ? closedRun(points) : points);

/** How far along the segment its nearest point lies. In plain numbers: thinning a curve asks it of every point often. */
function nearestShare(point: Vec, from: Vec, to: Vec): number {
  const runX = to[0] - from[0];
  const runY = to[1] - from[1];
  const along = (point[0] - from[0]) * runX + (point[1] - from[1]) * runY;
  return Math.min(1, Math.max(0, along / (runX * runX + runY * runY || 1)));
}

export const nearestOnSegment = (point: Vec, [from, to]: Segment): Vec => lerp(from, to, nearestShare(point, from, to));

export function distanceToSegment(point: Vec, segment: Segment): number {
  const from = segment[0];
  const to = segment[1];
  const share = nearestShare(point, from, to);
  const x = point[0] - from[0] - share * (to[0] - from[0]);
  const y = point[1] - from[1] - share * (to[1] - from[1]);
  return Math.sqrt(x * x + y * y);
}

/** The part of the segment inside the box, if any (Liang–Barsky). */
export function clipSegment([from, to]: Segment, box: Box): Segment | undefined {
  let enter = 0;
  let leave = 1;
  for (const axis of [0, 1] as const) {
    const run = to[axis] - from[axis];
    const low = (axis === 0 ? box.minX : box.minY) - from[axis];
    const high = (axis === 0 ? box.maxX : box.maxY) - from[axis];
    if (run === 0) {
      if (low > 0 || high < 0) return undefined;
      continue;
    }
    enter = Math.max(enter, Math.min(low / run, high / run));
    leave = Math.min(leave, Math.max(low / run, high / run));
  }
  return enter <= leave ? [lerp(from, to, enter), lerp(from, to, leave)] : undefined;
}

export function crossingOf([from, to]: Segment, [otherFrom, otherTo]: Segment): Vec | undefined {
  const along = sub(to, from);
  const otherAlong = sub(otherTo, otherFrom);
  const share = cross(sub(otherFrom, from), otherAlong) / cross(along, otherAlong);
  const otherShare = cross(sub(otherFrom, from), along) / cross(along, otherAlong);
  return share >= 0 && share <= 1 && otherShare >= 0 && otherShare <= 1 ? lerp(from, to, share) : undefined;
}

/** Drops the points that the line does not need to stay within `tolerance` (Douglas–Peucker). */
export function simplify(points: readonly Vec[], tolerance: number): Vec[] {
  const kept = new Uint8Array(points.length).fill(1).fill(0, 1, -1);
  const ends = [points.length - 1];
  for (let first = 0, last = ends.pop(); last !== undefined; last = ends.pop()) {
    const from = points[first];
    const to = points[last];
    if (!from || !to) continue;
    const chord: Segment = [from, to];
    let farthest = 0;
    let worst = tolerance;
    for (let index = first + 1; index < last; index += 1) {
      const error = distanceToSegment(points[index] ?? from, chord);
      if (!(error > worst)) continue;
      farthest = index;
      worst = error;
    }
    if (farthest === 0) first = last;
    else {
      kept[farthest] = 1;
      ends.push(last, farthest);
    }
  }
  return points.filter((_, index) => kept[index]);
}

/** Anticlockwise, without points that lie on an edge (Andrew's monotone chain). */
export function convexHull(points: readonly Vec[]): Vec[] {
  const sorted = points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1]);
  const chain = (ordered: readonly Vec[]): Vec[] => {
    const hull: Vec[] = [];
    const turnsLeft = (next: Vec): boolean => {
      const [a, b] = [hull.at(-2), hull.at(-1)];
      return !a || !b || cross(sub(b, a), sub(next, a)) > 1e-9 * distance(a, b) * distance(a, next);
    };
    for (const point of ordered) {
      while (!turnsLeft(point)) hull.pop();
      hull.push(point);
    }
    return hull.slice(0, -1);
  };
  return sorted.length < 2 ? sorted : [...chain(sorted), ...chain(sorted.toReversed())];
}
