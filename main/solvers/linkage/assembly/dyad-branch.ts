import { TURN, wrap } from '#shared/geometry/angles';
import { linkageProblems as say } from '#shared/messages/linkage/problems';
import { refineMinimum, type Extremum } from '#shared/numerics/extremum';
import { findRoot, type RealFunction } from '#shared/numerics/roots';
import { neighbours } from '#shared/numerics/sequences';
import type { Message } from '#shared/text/message';
import { angleList, linkList } from '../faults';
import { SAMPLE_STEP, SAMPLES, type Branch, type Chain } from '../kernel/chain';
import { findDyadRates } from '../kernel/dyad-rates';
import { hasTwoAssemblies, placeDyad } from '../kernel/dyads';
import type { Dyad, Group } from '../kernel/joint';

/** A margin within this of zero is a toggle that the lengths meet exactly. */
const TOGGLE = 1e-11;

/** The dips of the margin that may reach zero between samples, each refined to its bottom. */
function dipsOf(samples: readonly Extremum[], marginAt: RealFunction): Extremum[] {
  return samples.flatMap(({ at, value }, index) => {
    const before = samples.at(index - 1)?.value ?? value;
    const after = samples[(index + 1) % SAMPLES]?.value ?? value;
    const isDip = value < before && value <= after && value <= 2 * (Math.max(before, after) - value);
    if (!isDip) return [];
    const bottom = refineMinimum(marginAt, at - SAMPLE_STEP, at + SAMPLE_STEP);
    return [{ at: wrap(bottom.at), value: bottom.value }];
  });
}

/** The turns at which the margin crosses −TOGGLE. */
function limitsOf(probes: readonly Extremum[], marginAt: RealFunction): number[] {
  const sorted = probes.map(({ at }) => at).toSorted((a, b) => a - b);
  const slack = (turn: number): number => marginAt(turn) + TOGGLE;
  return neighbours([...sorted, (sorted[0] ?? 0) + TURN])
    .filter(([from, to]) => slack(from) < 0 !== slack(to) < 0)
    .map(([from, to]) => findRoot(slack, from, to));
}

/** Follows one assembly of a dyad round the turn, or says why the crank cannot make it. */
export function dyadBranch(chain: Chain, group: Group, dyad: Dyad, sign: number, size: number): Branch | Message {
  const marginAt = (turn: number): number => {
    chain.moveTo(turn);
    return placeDyad(dyad, sign, size);
  };
  const samples = chain
    .sweep(group, () => placeDyad(dyad, sign, size))
    .map((value, index) => ({ at: index * SAMPLE_STEP, value }));
  const links = linkList(group.bodies);
  if (!samples.some(({ value }) => value > TOGGLE)) return say.neverAssembles({ links });
  const dips = dipsOf(samples, marginAt);
  const probes = [...samples, ...dips];
  const toggles = dips.filter(({ value }) => value < TOGGLE).map(({ at }) => at);
  const stops = probes.some(({ value }) => value < -TOGGLE) ? limitsOf(probes, marginAt) : [];
  // Where two guides become parallel, their crossing runs off to infinity.
  if (!hasTwoAssemblies(dyad)) stops.push(...toggles);
  if (stops.length > 0) return say.locks({ links, angles: angleList(stops.map((turn) => turn + chain.sketchAngle)) });

  // Smooth motion changes the sign at each toggle, and so repeats after one turn only if their number is even.
  const smooth = toggles.length % 2 === 0;
  const move = (turn: number): void => {
    let signNow = sign;
    if (smooth) for (const toggle of toggles) if (toggle < turn) signNow = -signNow;
    placeDyad(dyad, signNow, size);
    findDyadRates(dyad);
  };
  return { group, changePoints: toggles, smooth, move };
}
