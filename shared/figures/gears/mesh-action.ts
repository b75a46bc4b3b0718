import { angularDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import { dot } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { involuteAt } from '../../gearing/involute';
import { curvatureAtPitchPoint, mateCurvature } from '../../gearing/sliding';
import { add, angleOf, distance, polar, step, sub, unit, type Vec } from '../../geometry/vec';
import { gearTerms as terms } from '../../messages/gear-pair/terms';
import { evenSteps } from '../../numerics/sequences';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { DrawnWheel, MeshLayout } from './mesh-layout';
import { ofWheel } from './wording';

const BAND = { width: 2.2, pitch: 1.6 };
const ARC_ENDS = [
  ['c', 'd'],
  ['e', 'f'],
] as const;
/** Paper between the root circle and the dimension of the angle of action. */
const ANGLE_DEPTH = 29;

/** The wheel's own radii of curvature at a and at b. */
const activeCurvatures = ({ pair }: MeshLayout, { index }: DrawnWheel): number[] =>
  pair.activePart.map((curvature) => (index === 0 ? curvature : mateCurvature(pair, curvature)));

/** A point of the working flank that crosses the working circle in the direction `crossing`, with its normal into the tooth. */
function flankPoint(layout: MeshLayout, wheel: DrawnWheel, crossing: number, curvature: number): [Vec, Vec] {
  const baseRadius = wheel.gear.baseDiameter / 2;
  const { workingAngle } = layout.pair;
  const angle = crossing + Math.tan(workingAngle) - workingAngle - involuteAt(curvature, baseRadius);
  const point = polar(Math.hypot(baseRadius, curvature) / layout.scale, angle, wheel.centre);
  const touch = polar(baseRadius / layout.scale, angle - Math.atan(curvature / baseRadius), wheel.centre);
  return [point, unit(wheel.ring ? sub(point, touch) : sub(touch, point))];
}

function drawActiveFlank(figure: Figure, layout: MeshLayout, wheel: DrawnWheel): void {
  const [atA = 0, atB = 0] = activeCurvatures(layout, wheel);
  const at = (curvature: number): [Vec, Vec] => flankPoint(layout, wheel, wheel.towardsMesh, curvature);
  // Even steps in ρ² are even steps along the involute.
  const steps = Math.max(4, Math.round(distance(at(atA)[0], at(atB)[0]) / BAND.pitch));
  const width = Math.min(BAND.width, layout.pitch / 20);
  const rungs = evenSteps(atA ** 2, atB ** 2, Math.min(steps, 200)).map((square) => {
    const [point, inwards] = at(Math.max(Math.sqrt(square), 1e-9));
    return [point, step(point, inwards, width)] as const;
  });
  for (const rung of rungs) figure.line(...rung, 'hatch');
  figure.polyline(rungs.map(([, inner]) => inner));

  // The end nearer the root is carried over from the line of action; the other is the tip.
  const end = wheel.index === 0 ? 0 : 1;
  const [onLine, onFlank] = [layout.onLine(layout.pair.activePart[end]), at(end === 0 ? atA : atB)[0]];
  const direction = (point: Vec): number => angleOf(sub(point, wheel.centre));
  figure.arc(wheel.centre, distance(onLine, wheel.centre), direction(onLine), direction(onFlank));
}

/** The path of contact ab, and the parts of both flanks that pass through it. */
export function drawActivePart(figure: Figure, layout: MeshLayout, t: Translator): void {
  const { pair } = layout;
  const [a, b] = [layout.onLine(pair.activePart[0]), layout.onLine(pair.activePart[1])];
  const length = t.amount(pair.activePart[1] - pair.activePart[0], 'mm');
  figure.means({ name: t(terms.activePart()), value: `ab = ${length}` }, () => figure.line(a, b, 'thick'));
  for (const [name, point, toward] of [
    ['a', a, -1],
    ['b', b, 1],
  ] as const) {
    dot(figure, point);
    figure.name(name, point, { height: LETTERING.normal, toward: [toward, toward] });
  }
  for (const wheel of layout.wheels)
    figure.means({ name: ofWheel(terms.activeFlank(), wheel, t) }, () => drawActiveFlank(figure, layout, wheel));
}

/** The flank in its first and last contact, the arc between them on the working circle, and its angle. */
export function drawArcOfAction(figure: Figure, layout: MeshLayout, wheel: DrawnWheel, t: Translator): void {
  const { centre, gear, index, ring, sense } = wheel;
  const [atA = 0, atB = 0] = activeCurvatures(layout, wheel);
  const crossingAt = (end: 0 | 1): number =>
    wheel.towardsMesh + (sense * layout.onLine(layout.pair.activePart[end])[0]) / layout.radius(gear.baseDiameter);
  const crossings = [crossingAt(0), crossingAt(1)] as const;
  const radius = layout.radius(gear.workingDiameter);
  const atPitchPoint = curvatureAtPitchPoint(layout.pair, index);
  const reach = evenSteps(Math.min(atA, atB, atPitchPoint), Math.max(atA, atB, atPitchPoint), 32);
  const root = layout.radius(gear.rootDiameter);
  const depth = ring ? root + ANGLE_DEPTH : Math.max(root - ANGLE_DEPTH, root * 0.6);

  const arc = t.amount((gear.actionAngle * gear.workingDiameter) / 2, 'mm');
  figure.means({ name: ofWheel(terms.actionArc(), wheel, t), value: arc }, () => {
    figure.arc(centre, radius, ...crossings, 'thin');
    crossings.forEach((crossing, end) => {
      figure.curve(
        reach.map((curvature) => flankPoint(layout, wheel, crossing, curvature)[0]),
        'dashed',
      );
      const point = add(centre, polar(radius, crossing));
      dot(figure, point);
      figure.name(ARC_ENDS[index][end] ?? '', point, { toward: [end === 0 ? -1 : 1, index === 0 ? 1 : -1] });
    });
  });
  const angle = t.amount(gear.actionAngle, 'deg');
  figure.means({ name: ofWheel(terms.actionAngle(), wheel, t), value: angle }, () => {
    const text = rich`φ_[α${index + 1}] = ${angle}`;
    const toward = polar(ring ? 1 : -1, wheel.towardsMesh);
    angularDimension(figure, centre, depth, crossings, text, { id: `action${index + 1}`, extendFrom: radius, toward });
  });
}
