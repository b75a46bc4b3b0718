import { TURN } from '#shared/geometry/angles';
import { refinePeak, type Extremum } from '#shared/numerics/extremum';
import { wrapTravel } from './stroke';

const STEPS = 180;
const STEP = TURN / STEPS;

/** Something read from the links as they now stand. */
export type Reading = () => number;

/** The greatest value over one turn of each reading. They share one sweep, and are then refined. */
export function peaksOf<Key>(
  moveTo: (travel: number) => void,
  readings: ReadonlyMap<Key, readonly Reading[]>,
): Map<Key, Extremum[]> {
  const byKey = [...readings].map(([key, reads]) => ({
    key,
    peaks: reads.map((read) => ({ read, at: 0, value: -Infinity })),
  }));
  const highest = byKey.flatMap(({ peaks }) => peaks);
  for (let step = 0; step < STEPS; step++) {
    moveTo(step * STEP);
    for (const peak of highest) {
      const value = peak.read();
      if (!(value > peak.value + 1e-12)) continue;
      peak.at = step * STEP;
      peak.value = value;
    }
  }
  const refined = ({ read, ...peak }: (typeof highest)[number]): Extremum => {
    const readAt = (travel: number): number => (moveTo(travel), read());
    const [before, after] = [peak.at - STEP, peak.at + STEP].map((at) => ({ at, value: readAt(at) }));
    const { at, value } = refinePeak(readAt, peak, before, after);
    return value > peak.value + 1e-12 ? { at: wrapTravel(at), value } : peak;
  };
  return new Map(byKey.map(({ key, peaks }) => [key, peaks.map(refined)]));
}
