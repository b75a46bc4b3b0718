import { arcPoints } from '../../drawing/extent';
import { TURN } from '../../geometry/angles';
import { depthOutside, followerPoint, limitLine, meetingOf, type LimitLine } from '../../geometry/cam-follower';
import { segmentsOf } from '../../geometry/segments';
import { distance, dot, lerp, mul, perp, step, sub, type Vec } from '../../geometry/vec';
import type { CamResults } from '../../results/cam';

/** The zone has no end, so the part of it inside this circle is shown. */
export interface ZoneWindow {
  readonly centre: Vec;
  readonly radius: number;
}

/** So many positions bound a rocker's zone on paper. */
const BOUNDS = 60;

const clipped = (polygon: readonly Vec[], line: LimitLine): Vec[] =>
  segmentsOf(polygon, true).flatMap(([from, to]) => {
    const [first, second] = [depthOutside(line, from), depthOutside(line, to)];
    return [...(first <= 0 ? [from] : []), ...(first * second < 0 ? [lerp(from, to, first / (first - second))] : [])];
  });

/** About the apex of the zone, and large enough to hold the centres. */
export function windowOf(cam: CamResults): ZoneWindow {
  const { centre, leastCentre, tangents } = cam.detail.sizing;
  const [a, b] = tangents;
  const [apex] = a && b ? meetingOf(a, b) : [];
  const middle = apex && distance(apex, leastCentre) < 1.5 * cam.leastBaseRadius ? apex : leastCentre;
  return {
    centre: middle,
    radius: Math.max(distance(middle, centre), distance(middle, leastCentre)) + 0.35 * cam.baseRadius,
  };
}

export function zoneOutline(cam: CamResults, limit: number, window: ZoneWindow): Vec[] {
  const limited = cam.detail.curve.filter((at) => cam.closure === 'groove' || at.velocityAnalog > 0);
  const points = limited
    .filter((_, index) => cam.arm !== undefined && index % Math.ceil(limited.length / BOUNDS) === 0)
    .map((at) => followerPoint(cam, at.displacement, at.velocityAnalog));
  const bounds = points.flatMap((point) => [limitLine(point, limit, 1), limitLine(point, limit, -1)]);
  const disc = arcPoints(window.centre, window.radius, 0, TURN, window.radius / 500).slice(1);
  return [...cam.detail.sizing.tangents, ...bounds].reduce(clipped, disc);
}

/** Where a tangent, run from its point of touch towards the cam's centre, leaves the window. */
export function farEndOf(line: LimitLine, side: 1 | -1, window: ZoneWindow): Vec {
  const along = mul(perp(line.inward), side);
  const toMiddle = dot(sub(window.centre, line.through), along);
  const halfChord = Math.sqrt(Math.max(0, window.radius ** 2 - depthOutside(line, window.centre) ** 2));
  return step(line.through, along, Math.max(toMiddle, 0) + halfChord);
}
