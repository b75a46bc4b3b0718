import { arrowhead } from '../../drafting/arrows';
import type { Figure } from '../../drafting/figure';
import type { Role } from '../../drawing/shapes';
import { TURN } from '../../geometry/angles';
import { polar, sub, type Vec } from '../../geometry/vec';
import { gearSheet as words } from '../../messages/gear-pair/sheet';
import { rich, type Rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { DrawnWheel, MeshLayout } from './mesh-layout';
import { millimetres, ofWheel } from './wording';

const CIRCLES = {
  tip: { index: 'a', role: 'thin' },
  working: { index: 'w', role: 'axis' },
  pitch: { index: '', role: 'axis' },
  base: { index: 'b', role: 'thin' },
  root: { index: 'f', role: 'thin' },
} as const satisfies Record<string, { index: string; role: Role }>;

export type CircleName = keyof typeof CIRCLES;

/** On paper: how far the circles run past the teeth, and the length and spacing of the radii inside the body. */
const OVERRUN = 8;
const RADIUS_TAIL = 44;
const RADIUS_SPACING = 8;
/** In radians, so that the fan of a small wheel stays clear of the mesh. */
const WIDEST_SPACING = 0.2;

const isUnshifted = ({ gear }: DrawnWheel): boolean => Math.abs(gear.workingDiameter / gear.pitchDiameter - 1) < 1e-9;

/** The base circle of a large wheel lies more than a pitch from its teeth, and outside the view. */
const hasBase = ({ nShown, gear }: DrawnWheel): boolean =>
  nShown || gear.workingDiameter - gear.baseDiameter <= (TURN * gear.pitchDiameter) / gear.teeth;

function circlesOf(wheel: DrawnWheel): CircleName[] {
  const names: CircleName[] = ['tip', 'working', 'pitch', 'base', 'root'];
  return names.filter((name) => (name === 'pitch' ? !isUnshifted(wheel) : name !== 'base' || hasBase(wheel)));
}

export function drawCircles(figure: Figure, layout: MeshLayout, t: Translator, names: readonly CircleName[]): void {
  for (const wheel of layout.wheels) {
    for (const name of circlesOf(wheel).filter((each) => names.includes(each))) {
      const diameter = wheel.gear[`${name}Diameter`];
      const radius = layout.radius(diameter);
      const angles = name === 'base' && wheel.nShown ? [...wheel.ends, wheel.towardsN] : wheel.ends;
      const [from, to] = [Math.min(...angles) - OVERRUN / radius, Math.max(...angles) + OVERRUN / radius];
      const what = ofWheel(words[`${name}Circle`](), wheel, t);
      const value = rich`d_[${CIRCLES[name].index}${wheel.index + 1}] = ${t.amount(diameter, 'mm', 6)}`;
      figure.means({ name: what, value }, () => figure.arc(wheel.centre, radius, from, to, CIRCLES[name].role));
    }
  }
}

function radiusText(wheel: DrawnWheel, name: CircleName, t: Translator): Rich {
  const number = wheel.index + 1;
  const same = name === 'working' && isUnshifted(wheel) ? rich`r_[${number}] = ` : '';
  return rich`${same}r_[${CIRCLES[name].index}${number}] = ${millimetres(wheel.gear[`${name}Diameter`] / 2, t)}`;
}

/** A fan of radii at the right end of the teeth, lettered inside the wheel's body. */
export function dimensionRadii(figure: Figure, layout: MeshLayout, wheel: DrawnWheel, t: Translator): void {
  const { centre, gear, ring, sense } = wheel;
  const names = circlesOf(wheel);
  const radii = names.map((name) => layout.radius(gear[`${name}Diameter`]));
  const inner = ring ? Math.max(...radii) + 2 : Math.min(...radii) - 5;
  const tail = ring ? inner + RADIUS_TAIL : Math.max(inner - RADIUS_TAIL, inner * 0.3);
  const spacing = sense * Math.min(RADIUS_SPACING / Math.min(tail + 8, inner), WIDEST_SPACING);
  let angle = wheel.ends[1] + (sense * 4) / inner;
  names.forEach((name, order) => {
    // A radius keeps off the line from the centre to N, and so does the text on its upper side.
    while (Math.abs(angle - wheel.towardsN) < Math.abs(spacing) * 0.8) angle -= spacing / 4;
    const at = (radius: number): Vec => polar(radius, angle, centre);
    const tip = at(radii[order] ?? inner);
    const from = wheel.centreShown && !ring ? centre : at(tail);
    figure.line(from, tip, 'dimension');
    arrowhead(figure, tip, sub(tip, from), 'dimension');
    figure.labelLine(radiusText(wheel, name, t), [at(tail), at(inner)], 'dimension', {
      id: `${name}${wheel.index + 1}`,
    });
    angle -= spacing;
  });
}
