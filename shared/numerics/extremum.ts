import { evenSteps } from './sequences';
import type { RealFunction } from './roots';

export interface Extremum {
  readonly at: number;
  readonly value: number;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Narrows a bracket to 2·10⁻⁸ of its width, which at a smooth peak is the last digit of the value. */
const GOLDEN_STEPS = 37;

const sampleOf = (f: RealFunction, at: number): Extremum => ({ at, value: f(at) });
const higher = (a: Extremum, b: Extremum): Extremum => (b.value > a.value ? b : a);
const negated = ({ at, value }: Extremum): Extremum => ({ at, value: -value });

/** The peak of a function that has only one in [low, high], by golden section. */
function refineMaximum(f: RealFunction, low: number, high: number): Extremum {
  const probe = (at: number): Extremum => sampleOf(f, at);
  let [a, b] = [low, high];
  let [left, right] = [probe(b - GOLDEN * (b - a)), probe(a + GOLDEN * (b - a))];
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    if (left.value >= right.value) {
      b = right.at;
      [left, right] = [probe(b - GOLDEN * (b - a)), left];
    } else {
      a = left.at;
      [left, right] = [right, probe(a + GOLDEN * (b - a))];
    }
  }
  return higher(left, right);
}

const MOST_PARABOLAS = 7;
/** As a share of the first bracket. */
const SETTLED = 1e-5;
/** A function that falls over this share of a step from the end of its range peaks at the end. */
const INSIDE = 1e-4;

/** Parabolas find a smooth peak in a few evaluations; at a corner they do not settle, and golden section takes over. */
function refineBetween(f: RealFunction, samples: readonly [Extremum, Extremum, Extremum]): Extremum {
  let [left, best, right] = samples;
  const reach = (right.at - left.at) / 2;
  for (let step = 0; step < MOST_PARABOLAS; step++) {
    const [before, after] = [best.at - left.at, right.at - best.at];
    const [rise, fall] = [best.value - left.value, best.value - right.value];
    if (rise === 0 && fall === 0) return best;
    const shift = (after ** 2 * rise - before ** 2 * fall) / (2 * (after * rise + before * fall));
    if (!(shift > -before && shift < after)) break;
    const next = sampleOf(f, best.at + shift);
    if (Math.abs(shift) < SETTLED * reach) return higher(best, next);
    if (next.value > best.value) [left, best, right] = shift > 0 ? [best, next, right] : [left, next, best];
    else [left, right] = shift > 0 ? [left, next] : [next, right];
  }
  return higher(best, refineMaximum(f, left.at, right.at));
}

/** The peak beside a sample that is no lower than its neighbours. At an end of its range it has only one. */
export function refinePeak(f: RealFunction, sample: Extremum, before = sample, after = sample): Extremum {
  if (before !== sample && after !== sample) return refineBetween(f, [before, sample, after]);
  const inside = sampleOf(f, sample.at + (before.at + after.at - 2 * sample.at) * INSIDE);
  return inside.value > sample.value ? higher(inside, refineMaximum(f, before.at, after.at)) : sample;
}

export const refineMinimum = (f: RealFunction, low: number, high: number): Extremum =>
  negated(refineMaximum((x) => -f(x), low, high));

/** The greatest value in [low, high], ends included: f is sampled at even steps and its highest peaks are refined. */
export function findMaximum(f: RealFunction, low: number, high: number, steps: number): Extremum {
  const samples = evenSteps(low, high, steps).map((at) => sampleOf(f, at));
  const peaks: { sample: Extremum; index: number }[] = [];
  samples.forEach((sample, index) => {
    const rises = index === 0 || sample.value > (samples[index - 1] ?? sample).value;
    if (rises && sample.value >= (samples[index + 1] ?? sample).value) peaks.push({ sample, index });
  });
  return peaks
    .toSorted((a, b) => b.sample.value - a.sample.value)
    .slice(0, 4)
    .map(({ sample, index }) => refinePeak(f, sample, samples[index - 1], samples[index + 1]))
    .reduce(higher, { at: low, value: -Infinity });
}

export const findMinimum = (f: RealFunction, low: number, high: number, steps: number): Extremum =>
  negated(findMaximum((x) => -f(x), low, high, steps));
