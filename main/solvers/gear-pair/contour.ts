import { boxOf, cornersOf, type Box } from '#shared/geometry/box';
import { clipSegment } from '#shared/geometry/segments';
import { distance, lerp, type Vec } from '#shared/geometry/vec';
import { zeroLines, type Grid } from '#shared/numerics/level-lines';
import { evenSteps, neighbours } from '#shared/numerics/sequences';
import type { BlockingContour, LimitLine } from '#shared/results/gear-pair';
import type { GearPair } from '#shared/schema/gear-pair';
import { combined, leastCentreDistance, meshGeometry, shiftSumFor, splitSum } from './geometry';
import { isPermitted, limitsOf, MARGINS, slidingImbalance, type Margin } from './margins';

/** The zone of large wheels has no end; shifts beyond these are of no practical use. */
const SURVEY = evenSteps(-1.25, 2.25, 20);
/** A narrow zone can slip between the survey's points, so those that nearly pass count too. */
const NEAR_MISS = -0.04;
const PINION_STEPS = 36;
const SUM_STEPS = 72;
/** Shares of the first step of the sum, where the working angle grows as a cube root. */
const NEAR_FLOOR = [1e-3, 0.02, 0.1, 0.3, 0.6];
const WINDOW_STEP = 0.5;
const WINDOW_MARGIN = 0.18;

/** Holds the permitted zone, the origin and the chosen point. */
function windowOf(pair: GearPair, chosen: Vec): { from: Vec; to: Vec } {
  const zone = SURVEY.flatMap((x1) => SURVEY.map((x2): Vec => [x1, x2])).filter((shifts) =>
    isPermitted(pair, meshGeometry(pair, shifts), NEAR_MISS),
  );
  const box = boxOf([...zone, chosen, [0, 0], [0.75, 0.75]]);
  const below = (value: number): number => Math.floor((value - WINDOW_MARGIN) / WINDOW_STEP) * WINDOW_STEP;
  return { from: [below(box.minX), below(box.minY)], to: [-below(-box.maxX), -below(-box.maxY)] };
}

/** Cuts a limit's line where it enters and leaves the zone that the other limits permit. */
function piecesOf(pair: GearPair, limit: LimitLine['limit'], line: readonly Vec[]): LimitLine[] {
  const others = limitsOf(pair).filter((other) => other !== limit);
  const margins = line.map((point) => {
    const mesh = meshGeometry(pair, point);
    return { point, margin: mesh ? Math.min(...others.map((other) => MARGINS[other](pair, mesh))) : -1 };
  });
  let piece = { limit, points: line.slice(0, 1), bounding: (margins[0]?.margin ?? -1) >= 0 };
  const pieces = [piece];
  for (const [from, to] of neighbours(margins)) {
    if (to.margin >= 0 !== piece.bounding) {
      const corner = lerp(from.point, to.point, from.margin / (from.margin - to.margin));
      piece.points.push(corner);
      piece = { limit, points: [corner], bounding: !piece.bounding };
      pieces.push(piece);
    }
    piece.points.push(to.point);
  }
  return pieces;
}

/** The runs of a line that lie in the window. */
function within(window: Box, line: readonly Vec[]): Vec[][] {
  const runs: Vec[][] = [];
  for (const segment of neighbours(line)) {
    const [from, to] = clipSegment(segment, window) ?? [];
    if (!from || !to) continue;
    const last = runs.at(-1)?.at(-1);
    if (!last || distance(last, from) > 1e-9) runs.push([from]);
    runs.at(-1)?.push(to);
  }
  return runs;
}

/** Even steps over the window, and finer ones towards the sum at which the working angle vanishes. */
function sumsOver(pair: GearPair, window: Box): number[] {
  const corners = cornersOf(window).map((shifts) => combined(pair, shifts));
  const floor = shiftSumFor(pair, leastCentreDistance(pair));
  const even = evenSteps(Math.max(Math.min(...corners), floor), Math.max(...corners), SUM_STEPS);
  const [first = 0, second = 0] = even;
  return first > floor ? even : [...NEAR_FLOOR.map((share) => first + share * (second - first)), ...even.slice(1)];
}

/** Has no value where the sliding is infinite, or the mesh far from usable. */
const balanceOfSliding: Margin = (pair, mesh) =>
  mesh.gears.every((gear) => gear.activeCurvature > 0) && mesh.contactRatio > 0.8 ? slidingImbalance(pair, mesh) : NaN;

/** A grid of values for each margin, with a row for each sum. */
function sample(
  pair: GearPair,
  xs: readonly number[],
  sums: readonly number[],
  margins: readonly Margin[],
): number[][][] {
  const grids = margins.map((margin) => ({ margin, rows: new Array<number[]>() }));
  for (const sum of sums) {
    const meshes = xs.map((x1) => meshGeometry(pair, splitSum(pair, sum, x1)));
    for (const { margin, rows } of grids) rows.push(meshes.map((mesh) => (mesh ? margin(pair, mesh) : NaN)));
  }
  return grids.map(({ rows }) => rows);
}

/**
 * The lines of the (x₁, x₂) plane on which each check turns from passed to failed. They are traced over x₁ and the sum
 * of the shifts, because the sum alone decides whether a mesh exists.
 */
export function blockingContour(pair: GearPair, chosen: Vec): BlockingContour {
  const { from, to } = windowOf(pair, chosen);
  const window = boxOf([from, to]);
  const [xs, ys] = [evenSteps(from[0], to[0], PINION_STEPS), sumsOver(pair, window)];
  const limits = limitsOf(pair);
  const margins = limits.map((limit) => MARGINS[limit]);
  const [balance = [], ...grids] = sample(pair, xs, ys, [balanceOfSliding, ...margins]);
  const inWindow = (line: readonly Vec[]): Vec[][] =>
    within(
      window,
      line.map(([x1, sum]) => splitSum(pair, sum, x1)),
    );
  const linesOf = (values: Grid['values'] = []): Vec[][] => zeroLines({ xs, ys, values }).flatMap(inWindow);
  const floor = inWindow(xs.map((x1) => [x1, ys[0] ?? 0])).filter((line) => line.length > 2);
  return {
    from,
    to,
    lines: [
      ...limits.flatMap((limit, index) => linesOf(grids[index]).flatMap((line) => piecesOf(pair, limit, line))),
      ...floor.flatMap((line) => piecesOf(pair, 'workingAngle', line)),
    ],
    equalSliding: linesOf(balance),
  };
}
