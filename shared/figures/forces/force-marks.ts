import { arrow, turnArrow } from '../../drafting/arrows';
import { linearDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import { PIN_RADIUS } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { TURN } from '../../geometry/angles';
import { boxOf, grow, type Box } from '../../geometry/box';
import { distanceToSegment, segmentsOf, type Segment } from '../../geometry/segments';
import { distance, dot, lerp, mul, perp, polar, step, sub, unit, type Vec } from '../../geometry/vec';
import { evenSteps, total } from '../../numerics/sequences';
import type { ArmedForce, Couple, Force } from '../../results/forces';
import { plain } from '../../text/rich';
import { NOTHING, sizeOf, type ForceNotation } from './notation';

const ARROW = 19;
const MOST_IN_A_LINE = 4;
const COUPLE_SWEEP = 1.9;
const SHORTEST_ARM = 1;
const ARM_PITCH = 8;

/** The least of `cost` plus `crowding`. Crowding is slow to measure, so options that cannot win are not measured. */
function cheapest<Option>(
  options: readonly Option[],
  cost: (option: Option) => number,
  crowding: (option: Option) => number,
): Option | undefined {
  let best: Option | undefined;
  let least = Infinity;
  const priced = options.map((option) => ({ option, price: cost(option) }));
  for (const { option, price } of priced.toSorted((a, b) => a.price - b.price)) {
    if (price >= least) break;
    const whole = price + crowding(option);
    if (whole < least) [best, least] = [option, whole];
  }
  return best;
}

const pointsOn = ([from, to]: Segment): Vec[] =>
  evenSteps(0, 1, Math.min(10, Math.ceil(distance(from, to) / 3) + 1)).map((share) => lerp(from, to, share));

/**
 * Puts forces, couples and arms on what a figure already shows, each where it crowds the rest least. A force's arrow has
 * one length whatever its size, and may stand anywhere on its line of action. Places are in paper millimetres.
 */
export class ForceMarks {
  private readonly taken: Segment[];
  private readonly arrows: Segment[] = [];
  private readonly arcs: Segment[] = [];
  private readonly arms = new Set<string>();

  constructor(
    private readonly figure: Figure,
    private readonly notation: ForceNotation,
    private readonly height: number = LETTERING.normal,
  ) {
    this.taken = figure.shapes.flatMap((shape): Segment[] => {
      if (shape.role !== 'thick' && shape.role !== 'thin') return [];
      if (shape.kind === 'line') return [[shape.from, shape.to]];
      return shape.kind === 'polyline' ? segmentsOf(shape.points, shape.closed) : [];
    });
  }

  /** An arrow that points at its place stops `clear` short of it, outside the symbol there. */
  force(force: Force, at: Vec, clear = PIN_RADIUS): void {
    if (sizeOf(force) === 0) return;
    const along = unit(force.force);
    const options = evenSteps(0, MOST_IN_A_LINE - 1, MOST_IN_A_LINE - 1).flatMap((rank) =>
      [1, -1].map((side) => {
        const start = rank * (ARROW + 2.5) + (side < 0 ? clear + 0.4 : 0);
        const outward = mul(along, side);
        const line: Segment = [step(at, outward, start), step(at, outward, start + ARROW)];
        return { line, outward, side, rank };
      }),
    );
    const best = cheapest(
      options,
      ({ side, rank }) => 0.42 * rank + (side < 0 ? 0.4 : 0),
      ({ line }) => {
        const points = pointsOn(line).slice(2);
        // An arrow that lies along a link can still be read; one that hides another cannot.
        return 0.28 * this.crowding(points, 2.5) + this.crowding(points, 2.5, this.arrows);
      },
    );
    if (!best) return;
    const [near, far] = best.line;
    this.figure.means(this.notation.meaning(force), () => {
      if (best.rank > 0) this.figure.line(at, near);
      if (best.side > 0) arrow(this.figure, near, far);
      else arrow(this.figure, far, near);
      const name = this.notation.force(force, true);
      this.figure.label(name, lerp(near, far, 0.8), {
        toward: step(perp(best.outward), best.outward, 0.35),
        height: this.height,
        gap: 1.8,
      });
    });
    this.taken.push(best.line);
    this.arrows.push(best.line);
  }

  couple(couple: Couple, centre: Vec): void {
    if (Math.abs(couple.moment) < NOTHING) return;
    const half = (Math.sign(couple.moment) * COUPLE_SWEEP) / 2;
    const options = [11, 16, 26].flatMap((radius) =>
      evenSteps(0, TURN, 12).map((middle) => {
        const sweep = half * Math.sqrt(11 / radius);
        const [from, to] = [middle - sweep, middle + sweep];
        return {
          radius,
          middle,
          from,
          to,
          points: evenSteps(from, to, 8).map((angle) => polar(radius, angle, centre)),
        };
      }),
    );
    const best = cheapest(
      options,
      ({ radius }) => radius / 80,
      ({ points, radius, middle }) =>
        this.crowding(points, 3) +
        0.5 * this.crowding(points, 12, this.arcs) +
        0.5 * this.crowding([polar(radius + 7, middle, centre)], 6),
    );
    if (!best) return;
    this.figure.means(this.notation.meaning(couple), () => {
      const middle = turnArrow(this.figure, centre, best.radius, best.from, best.to, 'thick');
      const options = { toward: polar(1, best.middle), height: this.height };
      this.figure.label(this.notation.couple(couple), middle, options);
    });
    this.taken.push(...segmentsOf(best.points));
    this.arcs.push(...segmentsOf(best.points));
  }

  /** A dimension from `centre` to the line of a force that acts at `at`. */
  arm(force: ArmedForce, at: Vec, centre: Vec, value: string): void {
    const name = this.notation.arm(force);
    const along = unit(force.force);
    const reach = dot(sub(at, centre), along);
    const foot = step(at, along, -reach);
    if (!name || sizeOf(force) === 0 || distance(centre, foot) < SHORTEST_ARM) return;
    if (this.arms.has(plain(name))) return;
    this.arms.add(plain(name));
    const lineAt = (shift: number): Segment => [step(centre, along, shift), step(foot, along, shift)];
    const [low, high] = [Math.min(0, reach), Math.max(0, reach)];
    const first = Math.floor(low / ARM_PITCH) - 7;
    const last = Math.ceil(high / ARM_PITCH) + 7;
    const shifts = evenSteps(first * ARM_PITCH, last * ARM_PITCH, Math.min(last - first, 40));
    const shift = cheapest(
      shifts,
      (each) => Math.max(0, low - each, each - high) / 110 + Math.abs(each) / 2000,
      // The name needs more room than the line.
      (each) => this.crowding(pointsOn(lineAt(each)), 5) + 0.4 * this.crowding([lerp(...lineAt(each), 0.5)], 7),
    );
    if (shift === undefined) return;
    this.figure.means({ name, value, link: force.link }, () => {
      // Measured along −perp(along), whose left is `along`.
      const options = {
        id: `arm-${plain(this.notation.force(force))}`,
        direction: mul(perp(along), -1),
        offset: shift,
      };
      linearDimension(this.figure, centre, at, name, options);
    });
    this.taken.push(lineAt(shift));
  }

  /** From 0 if all the points are clear of what is drawn, to 2 if all lie on it. */
  private crowding(points: readonly Vec[], clearance: number, segments = this.taken): number {
    const reach = grow(boxOf(points), clearance);
    const near = segments.filter((segment) => reaches(segment, reach));
    const closeness = (point: Vec): number => {
      let nearest = clearance;
      for (const segment of near) nearest = Math.min(nearest, distanceToSegment(point, segment));
      return 1 - nearest / clearance;
    };
    return (2 * total(points.map(closeness))) / points.length;
  }
}

const reaches = (segment: Segment, box: Box): boolean =>
  Math.max(segment[0][0], segment[1][0]) > box.minX &&
  Math.min(segment[0][0], segment[1][0]) < box.maxX &&
  Math.max(segment[0][1], segment[1][1]) > box.minY &&
  Math.min(segment[0][1], segment[1][1]) < box.maxY;
