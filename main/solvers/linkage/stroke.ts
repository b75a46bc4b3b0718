import { TURN, wrap } from '#shared/geometry/angles';
import type { Vec } from '#shared/geometry/vec';
import type { Extremum } from '#shared/numerics/extremum';
import { findRoot } from '#shared/numerics/roots';
import type { Body } from './kernel/body';
import { SAMPLE_STEP, SAMPLES } from './kernel/chain';
import { Seat } from './kernel/joint';

/** A distance or an angle, read from the links as they now stand, with its analogues. */
export interface Coordinate {
  /** Below this, a change or a rate is rounding noise. */
  readonly noise: number;
  value(): number;
  rate(): number;
  acceleration(): number;
}

const NOISE = 1e-9;

export const rotationOf = (body: Body): Coordinate => ({
  noise: NOISE,
  value: () => body.angle,
  rate: () => body.omega,
  acceleration: () => body.epsilon,
});

/** Of a point of the body, along a fixed unit vector. */
export function displacementOf(body: Body, point: Vec, [ux, uy]: Vec, size: number): Coordinate {
  const seat = new Seat(body, point);
  return {
    noise: NOISE * size,
    value: () => seat.locate().x * ux + seat.y * uy,
    rate: () => body.velocityX(seat.locate().y) * ux + body.velocityY(seat.x) * uy,
    acceleration: () => body.accelerationX(seat.locate().x, seat.y) * ux + body.accelerationY(seat.x, seat.y) * uy,
  };
}

/** How a coordinate goes to and fro over one turn. Each `at` is a crank travel in [0, 2π). */
export interface Stroke {
  /** Wherever it turns back, in order. */
  readonly reversals: readonly Extremum[];
  /** Left out if it turns fully or stands still. */
  readonly ends?: { readonly min: Extremum; readonly max: Extremum };
}

/** As `wrap`, but a travel that is a whole turn to within rounding becomes 0. */
export function wrapTravel(travel: number, period = TURN): number {
  const wrapped = wrap(travel, period);
  return Math.min(wrapped, period - wrapped) < NOISE ? 0 : wrapped;
}

/** Dead centres like round angles, so the samples avoid them. */
const FIRST_SAMPLE = -0.382 * SAMPLE_STEP;

/** The spans of travel within which the rate changes its sign. */
function turningSpans(moveTo: (travel: number) => void, coordinate: Coordinate): [from: number, to: number][] {
  const spans: [number, number][] = [];
  let [firstAt, firstRate, lastAt, lastRate] = [0, 0, 0, 0];
  for (let sample = 0; sample < SAMPLES; sample++) {
    const at = FIRST_SAMPLE + sample * SAMPLE_STEP;
    moveTo(at);
    const rate = coordinate.rate();
    if (!(Math.abs(rate) > coordinate.noise)) continue;
    if (firstRate === 0) [firstAt, firstRate] = [at, rate];
    if (lastRate * rate < 0) spans.push([lastAt, at]);
    lastAt = at;
    lastRate = rate;
  }
  return lastRate * firstRate < 0 ? [...spans, [lastAt, firstAt + TURN]] : spans;
}

/** The reversals are the roots of the rate, which are sharp where the extremes themselves are flat. */
export function strokeOf(moveTo: (travel: number) => void, coordinate: Coordinate): Stroke {
  const rateAt = (travel: number): number => (moveTo(travel), coordinate.rate());
  const pointAt = (at: number): Extremum => (moveTo(at), { at, value: coordinate.value() });
  const reversals = turningSpans(moveTo, coordinate)
    .map(([from, to]) => pointAt(wrapTravel(findRoot(rateAt, from, to))))
    .toSorted((a, b) => a.at - b.at);
  const turnsFully = Math.abs(pointAt(TURN).value - pointAt(0).value) > 1e3 * coordinate.noise;
  if (turnsFully || reversals.length === 0) return { reversals };
  const min = reversals.reduce((best, next) => (next.value < best.value - coordinate.noise ? next : best));
  const max = reversals.reduce((best, next) => (next.value > best.value + coordinate.noise ? next : best));
  return { reversals, ends: { min, max } };
}
