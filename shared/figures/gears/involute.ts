import { radialDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import type { ScaleNeed } from '../../drafting/scales';
import { dot } from '../../drafting/symbols';
import { curvatureAtPitchPoint } from '../../gearing/sliding';
import { RIGHT_ANGLE } from '../../geometry/angles';
import { perp, polar, step, type Vec } from '../../geometry/vec';
import type { ViewPlan } from '../../layout/blocks';
import { gearSheet as words } from '../../messages/gear-pair/sheet';
import { evenSteps } from '../../numerics/sequences';
import type { GearPairResults } from '../../results/gear-pair';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { millimetres } from './wording';

/** N₁P is divided into this many parts, and the construction goes on past N₁. */
const PARTS = 3;
const POINTS = evenSteps(0, 8, 8);

/** N₁ is the origin and the line of action is the x axis, as in the mesh view. */
function drawInvolute(figure: Figure, pair: GearPairResults, scale: number, t: Translator): void {
  const { baseDiameter } = pair.gears[0];
  const radius = baseDiameter / 2 / scale;
  const centre: Vec = [0, radius];
  const part = Math.tan(pair.workingAngle) / PARTS;
  const angleAt = (index: number): number => -RIGHT_ANGLE + (PARTS - index) * part;
  const onBase = (index: number): Vec => polar(radius, angleAt(index), centre);
  const onInvolute = (index: number): Vec => step(onBase(index), perp(polar(1, angleAt(index))), index * part * radius);
  const last = POINTS.length - 1;

  figure.step(words.stepDivide(), rich`N_[1]P = r_[w1]·sin α_[w]`, () => {
    figure.means({ name: t(words.baseCircle()), value: t.amount(baseDiameter, 'mm', 6) }, () => {
      figure.arc(centre, radius, angleAt(last + 0.5), angleAt(-0.7));
    });
    const text = rich`r_[b1] = ${millimetres(baseDiameter / 2, t)}`;
    radialDimension(figure, centre, radius, angleAt(1.5), text, { length: Math.min(radius, 34) });
    for (const index of POINTS) {
      dot(figure, onBase(index));
      figure.line(onBase(index), polar(radius * 0.97 - 4, angleAt(index), centre));
      figure.name(index === PARTS ? rich`${index}, N_[1]` : String(index), onBase(index), { toward: [-1, 1.2] });
      if (index > 0 && index < PARTS) figure.line([index * part * radius, 0], [index * part * radius, -1.5]);
    }
  });
  figure.step(words.stepTangents(), rich`ρ = r_[b1]·θ`, () => {
    for (const index of POINTS.slice(1)) {
      const value = t.amount((index * part * baseDiameter) / 2, 'mm');
      figure.means({ name: `${index}–${index}′`, value }, () => figure.line(onBase(index), onInvolute(index)));
      dot(figure, onInvolute(index));
      figure.name(index === PARTS ? `${index}′, P` : `${index}′`, onInvolute(index), {
        toward: [1, 0],
        optional: index === 1,
      });
    }
  });
  figure.step(words.stepJoin(), rich`r^[2] = r_[b1]^[2] + ρ^[2]`, () => {
    figure.means({ name: t(words.involuteCurve()) }, () => figure.curve(evenSteps(0, last + 0.2, 120).map(onInvolute)));
  });
}

/** Of the pinion's flank through the pitch point. */
export function involuteView(pair: GearPairResults, t: Translator, widest: number): ViewPlan {
  const span = 2.6 * curvatureAtPitchPoint(pair, 0);
  const need: ScaleNeed = { key: 'involute', index: 'l', unit: 'm', span, size: [widest / 2, widest] };
  return {
    id: 'involute',
    heading: t(words.involute()),
    scales: [need],
    draw: (figure, scaleOf) => drawInvolute(figure, pair, scaleOf(need).value, t),
  };
}
