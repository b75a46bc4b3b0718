import type { Diagram } from '../../drafting/diagram';
import { angularDimension, linearDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import { stated } from '../../drafting/quantities';
import { breakMark, brokenLine, dot } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { clipSegment } from '../../geometry/segments';
import { grow } from '../../geometry/box';
import { add, midpoint, polar, type Vec } from '../../geometry/vec';
import { flywheelSheet as words } from '../../messages/flywheel/sheet';
import { flywheelSymbols as symbols } from '../../messages/flywheel/terms';
import type { EnergyTangent } from '../../results/flywheel';
import { rich, type Rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { Plotting } from './plotting';

/** A point that is off the view is shown this far below it, and the next one as far again. */
const BEYOND = 16;
const OVERRUN = 12;
const ANGLE_RADIUS = 12;

interface Cut {
  readonly name: 'a' | 'b';
  readonly extreme: 'max' | 'min';
  readonly tangent: EnergyTangent;
  /** Where the tangent truly cuts the axis, and where that is shown. */
  readonly exact: Vec;
  readonly shown: Vec;
}

/** The tangents in the diagram's own axes, whose J leaves out a large constant part. */
export function tangentsOf({ flywheel, leftOut }: Plotting): readonly [upper: EnergyTangent, lower: EnergyTangent] {
  const shifted = ({ slope, intercept, touch }: EnergyTangent): EnergyTangent => ({
    slope,
    intercept: intercept + slope * leftOut.inertia,
    touch: { ...touch, reducedInertia: touch.reducedInertia - leftOut.inertia },
  });
  return [shifted(flywheel.tangents.upper), shifted(flywheel.tangents.lower)];
}

/** From the top down. */
function cutsOf(plotting: Plotting, diagram: Diagram): Cut[] {
  const [upper, lower] = tangentsOf(plotting);
  let floor = diagram.box.minY;
  return (
    [
      ['a', 'max', upper],
      ['b', 'min', lower],
    ] as const
  )
    .toSorted((a, b) => b[2].intercept - a[2].intercept)
    .map(([name, extreme, tangent]) => {
      const exact = diagram.at([0, tangent.intercept]);
      const isOff = exact[1] < diagram.box.minY - 1e-6;
      if (isOff) floor -= BEYOND;
      return { name, extreme, tangent, exact, shown: isOff ? [exact[0], floor] : exact };
    });
}

const slopeOn = (diagram: Diagram, { slope }: EnergyTangent): number =>
  (slope * diagram.x.scale.value) / diagram.y.scale.value;

export const slopeText = (t: Translator, diagram: Diagram, extreme: Cut['extreme'], tangent: EnergyTangent): Rich =>
  stated(t, rich`${t(symbols.tangent())} ψ_[${extreme}]`, slopeOn(diagram, tangent));

/** Where the curve leaves room: under the lower tangent, and else across the axis if the curve comes near it. */
function markAngle(figure: Figure, extreme: Cut['extreme'], from: Vec, touch: Vec, angle: number): void {
  const isNear = touch[0] - from[0] < 2 * ANGLE_RADIUS;
  const vertex = extreme === 'min' && !isNear ? midpoint(from, touch) : from;
  const legs = extreme === 'max' && isNear ? ([Math.PI, Math.PI + angle] as const) : ([0, angle] as const);
  for (const leg of legs) figure.line(vertex, polar(ANGLE_RADIUS + 2, leg, vertex), 'dimension');
  angularDimension(figure, vertex, ANGLE_RADIUS, legs, rich`ψ_[${extreme}]`, { id: `psi-${extreme}` });
}

function drawTangent(
  figure: Figure,
  { t }: Plotting,
  diagram: Diagram,
  { name, extreme, tangent, exact, shown }: Cut,
): void {
  const touch = diagram.at([tangent.touch.reducedInertia, tangent.touch.deltaT]);
  const slope = slopeOn(diagram, tangent);
  const angle = Math.atan(slope);
  const beyond = add(touch, [2 * OVERRUN * Math.cos(angle), 2 * OVERRUN * Math.sin(angle)]);
  const room = { ...grow(diagram.box, OVERRUN / 2), minY: diagram.box.minY - (shown === exact ? 1 : 6) };
  const [from, to] = clipSegment([exact, beyond], room) ?? [touch, touch];
  figure.means(
    { name: t(words.tangent({ speed: rich`ω_[${extreme}]` })), value: slopeText(t, diagram, extreme, tangent) },
    () => figure.line(from, to),
  );
  if (shown !== exact) {
    brokenLine(figure, from, shown);
    breakMark(figure, add(shown, [0, BEYOND / 2]), Math.PI / 2);
  }
  const height = (exact[1] - diagram.origin[1]) / 1000;
  figure.means({ name: `O${name}`, value: t.amount(height, 'mm') }, () => dot(figure, shown));
  figure.name(name, shown, { toward: [-1, name === 'a' ? 0.7 : -0.7], height: LETTERING.normal });
  if (shown !== exact) figure.label(stated(t, `O${name}`, height, 'mm'), shown, { toward: [1, -1] });

  markAngle(figure, extreme, from, touch, angle);
}

/** The tangents for the greatest and least speed, and the segment ab that they cut. */
export function drawTangents(figure: Figure, plotting: Plotting, diagram: Diagram): void {
  const { flywheel, t } = plotting;
  const cuts = cutsOf(plotting, diagram);
  const [top, bottom] = cuts;
  if (!top || !bottom) return;
  for (const cut of cuts) drawTangent(figure, plotting, diagram, cut);
  const isBroken = bottom.shown !== bottom.exact;
  if (isBroken) figure.line([diagram.origin[0], diagram.box.minY], bottom.shown);

  const length = (top.exact[1] - bottom.exact[1]) * (top.name === 'a' ? 1 : -1);
  const offset = 19;
  figure.means({ name: 'ab', value: stated(t, symbols.inertia(), flywheel.inertia, 'kg·m2') }, () =>
    linearDimension(figure, bottom.shown, top.shown, stated(t, 'ab', length), { id: 'ab', direction: [0, 1], offset }),
  );
  if (isBroken) breakMark(figure, add(bottom.shown, [-offset, BEYOND / 2]), Math.PI / 2);
}

export const lowestLevel = (plotting: Plotting, diagram: Diagram): number =>
  Math.min(diagram.box.minY, ...cutsOf(plotting, diagram).map(({ shown }) => shown[1]));
