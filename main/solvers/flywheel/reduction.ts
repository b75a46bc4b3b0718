import { TURN } from '#shared/geometry/angles';
import { dot } from '#shared/geometry/vec';
import { neighbours } from '#shared/numerics/sequences';
import type { LoadDiagram } from '#shared/results/flywheel';
import type { AppliedLoad, Loading } from '../linkage/loads';
import type { Mechanism } from '../linkage/mechanism';
import type { Reduced, ReducedMachine } from './energy';

/** Far enough past a dead centre for the direction of the stroke to be plain. */
const ASIDE = 1e-6;

/** The crank gets the power of all loads and the kinetic energy of all links. */
export function reduceToCrank(mechanism: Mechanism, loading: Loading): ReducedMachine {
  const massive = mechanism.links.filter((link) => link.mass > 0 || link.inertia > 0);
  function momentAt(travel: number): number {
    mechanism.moveTo(travel);
    return loading.reducedMoment(travel);
  }
  function at(travel: number): Reduced {
    const reducedMoment = momentAt(travel);
    const linkInertias: Record<string, number> = {};
    let [reducedInertia, inertiaSlope] = [0, 0];
    for (const link of massive) {
      const { v, a } = link.motionOf(link.centre);
      reducedInertia += linkInertias[link.number] = link.mass * dot(v, v) + link.inertia * link.omega ** 2;
      inertiaSlope += 2 * (link.mass * dot(v, a) + link.inertia * link.omega * link.epsilon);
    }
    return { reducedMoment, reducedInertia, linkInertias, inertiaSlope };
  }
  return { cycle: loading.cycle, breaks: loading.breaks(), momentAt, at };
}

export function loadDiagram(
  mechanism: Mechanism,
  machine: ReducedMachine,
  load: AppliedLoad,
  travels: readonly number[],
): LoadDiagram {
  const ends = load.given.byAngle ? undefined : load.stroke().ends;
  const pointAt = (travel: number): LoadDiagram['positions'][number] => {
    mechanism.moveTo(travel);
    const at = ends ? load.coordinate.value() - ends.min.value : travel;
    return { at, value: load.valueAt(travel), velocity: load.coordinate.rate() * mechanism.speed };
  };
  const period = ends ? TURN : machine.cycle;
  const stops = [0, ...machine.breaks.filter((travel) => travel < period), period];
  const corners = neighbours(stops)
    .filter(([from, to]) => to - from > 2 * ASIDE)
    .flatMap(([from, to]) => [pointAt(from + ASIDE), pointAt(to - ASIDE)])
    .map(({ at, value }) => ({ at, value }));
  return {
    over: ends ? (load.line ? 'displacement' : 'rotation') : 'travel',
    ...(load.given.bore !== undefined && { area: load.area }),
    corners,
    positions: travels.map(pointAt),
  };
}
