import type { Label } from '../drafting/label';
import { radians, TURN, wrap } from '../geometry/angles';
import { centreOf, heightOf, widthOf, type Box } from '../geometry/box';
import type { Segment } from '../geometry/segments';
import { add, angleOf, distance, dot, lerp, perp, polar, rotate, step, sub, type Vec } from '../geometry/vec';

/** A place that a label could take. */
export interface Spot {
  /** The start of the baseline. */
  readonly at: Vec;
  readonly angle: number;
  /** How much worse than the ideal place it is, before anything in the way is counted. */
  readonly cost: number;
  readonly leader?: true;
  /** Lengthens a dimension line to lie under the text. */
  readonly shelf?: Segment;
}

const DIRECTIONS = 16;
/** Of a leader, before its length is counted. */
export const LEADER_COST = 7;
const LEADER_LENGTHS = [6, 9, 13, 18, 24, 32, 42, 55, 72, 95, 125, 165];
const LEADER_DIRECTIONS = [30, 50, 70]
  .flatMap((slope) => [slope, 180 - slope, 180 + slope, -slope])
  .map((slope) => polar(1, radians(slope)));
const STEEPEST = radians(108);
const UP_RIGHT: Vec = [1, 1];

/** A box faces a point with the middle of a side, or with a corner when the direction is diagonal. */
const lean = (component: number): number => Math.max(-1, Math.min(1, component * Math.SQRT2));

/** Where upright text starts when its box lies `gap` from the point in the direction. */
function startFacing(point: Vec, direction: Vec, gap: number, ink: Box): Vec {
  const x = point[0] + direction[0] * gap + (lean(direction[0]) * widthOf(ink)) / 2;
  const y = point[1] + direction[1] * gap + (lean(direction[1]) * heightOf(ink)) / 2;
  return [x - (ink.minX + ink.maxX) / 2, y - (ink.minY + ink.maxY) / 2];
}

/** Steps round the point and away from it, cheapest first. */
const NEAR_STEPS = [0, 1.3]
  .flatMap((extra) =>
    Array.from({ length: DIRECTIONS }, (_, turn) => {
      const away = Math.ceil(turn / 2) * (turn % 2 === 0 ? -1 : 1);
      return { extra, turn: (away * TURN) / DIRECTIONS, cost: extra * 1.9 + Math.abs(away) * 0.3 };
    }),
  )
  .toSorted((a, b) => a.cost - b.cost);

function* aroundPoint({ anchor, toward = UP_RIGHT, gap = 1.6, optional, style }: Label, ink: Box): Generator<Spot> {
  const wanted = angleOf(toward);
  for (const { extra, turn, cost } of NEAR_STEPS) {
    if (optional && style !== 'point' && Math.abs(turn) > 0.5) continue;
    yield { at: startFacing(anchor, polar(1, wanted + turn), gap + extra, ink), angle: 0, cost };
  }
}

/** The angle at which text along the line reads from below or from the right. */
const readingAngle = ([from, to]: Segment): number => STEEPEST - wrap(STEEPEST - angleOf(sub(to, from)), Math.PI);

function* byLine(label: Label, line: Segment, ink: Box): Generator<Spot> {
  const angle = readingAngle(line);
  const [along, up] = [polar(1, angle), perp(polar(1, angle))];
  const length = distance(...line);
  const turned = (middle: Vec, side: number): Vec =>
    add(middle, rotate([-centreOf(ink)[0], side > 0 ? 1 - ink.minY : -1 - ink.maxY], angle));
  for (const share of [0.5, 0.62, 0.38, 0.74, 0.26, 0.85, 0.15]) {
    const point = lerp(line[0], line[1], share);
    const overhang = widthOf(ink) / 2 - Math.min(share, 1 - share) * length;
    for (const side of [1, -1]) {
      const unwanted = label.toward ? dot(label.toward, up) * side < 0 : side < 0;
      const cost = Math.abs(share - 0.5) * 6 + (unwanted ? 1 : 0);
      if (label.style === 'beside') yield { at: startFacing(point, step([0, 0], up, side), 1.5, ink), angle: 0, cost };
      else if (overhang < (label.style === 'along' ? 2 : -0.5))
        yield { at: turned(point, side), angle, cost: cost + (label.style === 'dimension' && side < 0 ? 9 : 0) };
    }
  }
  if (label.style !== 'dimension') return;
  for (const sense of [1, -1]) {
    const end = step(label.anchor, along, (sense * length) / 2);
    const middle = step(end, along, sense * (5 + widthOf(ink) / 2));
    const shelf: Segment = [end, step(middle, along, (sense * widthOf(ink)) / 2)];
    yield { at: turned(middle, 1), angle, cost: 4 - sense * 0.5, shelf };
  }
}

/** The places without a leader, cheapest first. */
export function nearSpots(label: Label, ink: Box): Iterable<Spot> {
  if (label.style === 'callout') return [];
  return label.line ? [...byLine(label, label.line, ink)].toSorted((a, b) => a.cost - b.cost) : aroundPoint(label, ink);
}

/** The place that the label takes when nothing is in the way. */
export function firstSpot(label: Label, ink: Box): Spot | undefined {
  const [near] = nearSpots(label, ink);
  const [spot] = near ? [near] : leaderSpots(label, ink);
  return spot;
}

/** The places on the shelf of a leader, ring by ring outwards. */
export function* leaderSpots({ anchor, toward = UP_RIGHT, style, gap = 0 }: Label, ink: Box): Generator<Spot> {
  const wanted = polar(1, angleOf(toward));
  const directions = LEADER_DIRECTIONS.toSorted((a, b) => dot(b, wanted) - dot(a, wanted));
  for (const length of style === 'callout' ? LEADER_LENGTHS.slice(1) : LEADER_LENGTHS) {
    for (const direction of directions) {
      const x = anchor[0] + direction[0] * (length + gap);
      const y = anchor[1] + direction[1] * (length + gap);
      const at: Vec = [direction[0] > 0 ? x - ink.minX + 0.5 : x - ink.maxX - 0.5, y - ink.minY + 0.8];
      yield { at, angle: 0, cost: LEADER_COST + length * 0.4 + (1 - dot(direction, wanted)) * 0.55, leader: true };
    }
  }
}

/** From the anchor to the nearer end of a shelf under the text, and along the shelf. */
export function leaderTo(anchor: Vec, at: Vec, ink: Box): [Vec, Vec, Vec] {
  const y = at[1] + ink.minY - 0.8;
  const left: Vec = [at[0] + ink.minX - 0.5, y];
  const right: Vec = [at[0] + ink.maxX + 0.5, y];
  return distance(anchor, left) <= distance(anchor, right) ? [anchor, left, right] : [anchor, right, left];
}
