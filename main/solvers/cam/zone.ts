import {
  depthOutside,
  followerPoint,
  limitLine,
  meetingOf,
  type Follower,
  type LimitLine,
} from '#shared/geometry/cam-follower';
import { dot, mul, norm, perp, step, type Vec } from '#shared/geometry/vec';
import { peakOf, type Peak, type Stretch } from './motion';

/** The places of the cam's centre at which the pressure angle stays within its limit on the stretches. It is convex. */
export interface Zone {
  readonly follower: Follower;
  readonly stretches: readonly Stretch[];
  readonly limit: number;
}

/** The points among which the centre nearest to the follower's start must be, given some of the zone's bounds. */
export type Locus = (bounds: readonly LimitLine[]) => Vec[];

const MOST_ROUNDS = 60;
/** As a share of the base radius. */
const TOLERANCE = 1e-11;

/** On each side, the limit line that the point is nearest to crossing, or furthest beyond. */
export function tightestBounds({ follower, stretches, limit }: Zone, point: Vec): (Peak & { line: LimitLine })[] {
  return ([1, -1] as const).map((side) => {
    const lineOf = (lift: Peak['lift']): LimitLine =>
      limitLine(followerPoint(follower, lift.displacement, lift.velocityAnalog), limit, side);
    const peak = peakOf(stretches, (lift) => depthOutside(lineOf(lift), point));
    return { ...peak, line: lineOf(peak.lift) };
  });
}

export const anywhere: Locus = (bounds) =>
  bounds.flatMap((line, index) => [
    mul(line.inward, dot(line.through, line.inward)),
    ...bounds.slice(0, index).flatMap((other) => meetingOf(line, other)),
  ]);

export const atOffset =
  (offset: number): Locus =>
  (bounds) =>
    bounds.flatMap((line) => meetingOf(line, { through: [-offset, 0], inward: [1, 0] }));

export const aroundPivot =
  (pivot: Vec, distance: number): Locus =>
  (bounds) =>
    bounds.flatMap((line) => {
      const depth = depthOutside(line, pivot);
      if (Math.abs(depth) > distance) return [];
      const halfChord = Math.sqrt(distance ** 2 - depth ** 2);
      return [halfChord, -halfChord].map((along) => step(step(pivot, line.inward, depth), perp(line.inward), along));
    });

/**
 * The centre of the least cam, or nothing if the locus misses the zone. Cutting planes: take the nearest point within
 * the bounds known so far, add the bounds that it breaks most, and repeat.
 */
export function nearestCentre(zone: Zone, locus: Locus): Vec | undefined {
  const bounds = tightestBounds(zone, [0, 0]).map(({ line }) => line);
  let centre: Vec | undefined;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    centre = locus(bounds)
      .filter((point) => bounds.every((line) => depthOutside(line, point) <= TOLERANCE * norm(point)))
      .toSorted((a, b) => norm(a) - norm(b))[0];
    if (!centre) break;
    const slack = TOLERANCE * norm(centre);
    const broken = tightestBounds(zone, centre).filter(({ value }) => value > slack);
    if (broken.length === 0) break;
    bounds.push(...broken.map(({ line }) => line));
  }
  return centre;
}
