import type { Extremum } from '#shared/numerics/extremum';
import { DYAD_TYPES, type AssurGroup, type Pair, type Structure } from '#shared/results/linkage';
import { romanNumeral } from '#shared/text/numbers';
import { numbersOf } from '../kernel/body';
import { pressureAngle } from '../kernel/dyads';
import type { Group, Joint } from '../kernel/joint';
import type { Mechanism } from '../mechanism';
import { peaksOf, type Reading } from '../peaks';
import { lowerPairsOf, mobilityOf } from './decompose';
import { classOf } from './groups';

/** A dyad's pairs run from one end to the other. */
const jointsIn = ({ dyad, outer, inner }: Group): Joint[] => {
  if (!dyad) return [...outer, ...inner];
  const joints = [dyad.first.joint, dyad.middle, dyad.second.joint];
  return dyad.first.outer.body.number < dyad.second.outer.body.number ? joints : joints.toReversed();
};

/** In the order of the pair table. */
export const jointsOf = ({ pivot, groups }: Mechanism): Joint[] => [pivot, ...groups.flatMap(jointsIn)];

const linksJoinedBy = ({ carrier, rider }: Joint): [number, number] => [
  Math.min(carrier.body.number, rider.body.number),
  Math.max(carrier.body.number, rider.body.number),
];

function distanceAlong({ carrier, rider }: Joint): number {
  const { x, y, ux, uy } = carrier.locate();
  return (rider.body.x - x) * ux + (rider.body.y - y) * uy;
}

/** How far each slider goes back and forth along its guide, and each dyad's greatest pressure angle. */
type Peaks = ReadonlyMap<Joint | Group, readonly Extremum[]>;

function sweep({ moveTo, slides, groups }: Mechanism): Peaks {
  const readings = new Map<Joint | Group, Reading[]>();
  for (const joint of slides) readings.set(joint, [() => -distanceAlong(joint), () => distanceAlong(joint)]);
  for (const group of groups) {
    const { dyad } = group;
    if (dyad) readings.set(group, [() => pressureAngle(dyad)]);
  }
  return peaksOf(moveTo, readings);
}

function pairOf(joint: Joint, peaks: Peaks): Pair {
  const links = linksJoinedBy(joint);
  if (!joint.sliding) return { kind: 'revolute', links, point: joint.name };
  const [back, forth] = peaks.get(joint) ?? [];
  return {
    kind: 'prismatic',
    links,
    guide: joint.name,
    guideLink: joint.carrier.body.number,
    slider: joint.rider.body.number,
    reach: [-(back?.value ?? 0), forth?.value ?? 0],
  };
}

function assurGroup(group: Group, joints: readonly Joint[], peaks: Peaks): AssurGroup {
  const indices = (some: readonly Joint[]): number[] =>
    some.map((joint) => joints.indexOf(joint)).toSorted((a, b) => a - b);
  const { dyad } = group;
  const [peak] = peaks.get(group) ?? [];
  return {
    links: numbersOf(group.bodies),
    innerPairs: indices(group.inner),
    outerPairs: indices(group.outer),
    class: classOf(group),
    order: group.outer.length,
    ...(dyad && { kind: DYAD_TYPES.indexOf(dyad.type) + 1, type: dyad.type }),
    ...(peak && { maxPressureAngle: { angle: peak.value, travel: peak.at } }),
  };
}

export function structureOf(mechanism: Mechanism): Structure {
  const joints = jointsOf(mechanism);
  const peaks = sweep(mechanism);
  const groups = mechanism.groups.map((group) => assurGroup(group, joints, peaks));
  const parts = [{ class: 1, links: [0, mechanism.crank.number] }, ...groups];
  return {
    links: mechanism.links.length,
    lowerPairs: lowerPairsOf(mechanism),
    higherPairs: 0,
    mobility: mobilityOf(mechanism),
    driver: mechanism.crank.number,
    pairs: joints.map((joint) => pairOf(joint, peaks)),
    groups,
    class: Math.max(...parts.map((part) => part.class)),
    formula: parts.map((part) => `${romanNumeral(part.class)}(${part.links.join(',')})`).join(' → '),
  };
}
