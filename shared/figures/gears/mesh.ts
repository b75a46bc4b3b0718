import { turnArrow } from '../../drafting/arrows';
import { angularDimension, linearDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import { brokenLine, dot, pin } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { RIGHT_ANGLE } from '../../geometry/angles';
import { add, distance, mul, ORIGIN, polar, type Vec } from '../../geometry/vec';
import { gearSheet as words } from '../../messages/gear-pair/sheet';
import { gearTerms as terms } from '../../messages/gear-pair/terms';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { drawActivePart, drawArcOfAction } from './mesh-action';
import { dimensionRadii, drawCircles } from './mesh-circles';
import type { DrawnWheel, MeshLayout } from './mesh-layout';
import { wheelTeeth } from './rolled';
import { millimetres, ofWheel } from './wording';

const POINT_NAME = { height: LETTERING.normal };

/** How far the teeth reach to the left of the line of centres. */
function leftReach({ radius }: MeshLayout, { gear, ends, towardsMesh }: DrawnWheel): number {
  const [root, tip] = [Math.abs(ends[0] - towardsMesh), Math.abs(ends[0] - towardsMesh) - (0.7 * Math.PI) / gear.teeth];
  const aside = (diameter: number, angle: number): number => radius(diameter) * Math.sin(Math.min(angle, RIGHT_ANGLE));
  return Math.max(aside(gear.rootDiameter, root), aside(gear.tipDiameter, tip));
}

function drawCentres(figure: Figure, layout: MeshLayout, t: Translator): void {
  const { pair, wheels } = layout;
  const [pinion, wheel] = wheels;
  const distanceText = millimetres(pair.centreDistance, t);
  figure.means({ name: t(terms.centreDistance()), value: t.amount(pair.centreDistance, 'mm', 6) }, () => {
    const beyond = polar(layout.radius(wheel.gear.rootDiameter - wheel.gear.workingDiameter) + 8, wheel.towardsMesh);
    for (const { shownCentre, centreShown, ring, index, towardsMesh } of wheels) {
      const from = ring ? pinion.shownCentre : pair.internal ? beyond : ORIGIN;
      if (centreShown) figure.line(from, shownCentre, 'axis');
      else brokenLine(figure, from, shownCentre, 'axis', 1 - Math.min(0.5, 16 / distance(from, shownCentre)));
      pin(figure, shownCentre, 'thin', 1.2);
      figure.name(rich`O_[${index + 1}]`, shownCentre, {
        ...POINT_NAME,
        toward: polar(-1, towardsMesh + 0.6),
        gap: 2.5,
      });
    }
    const offset = pair.internal ? 22 : -Math.max(...wheels.map((each) => leftReach(layout, each))) - 12;
    linearDimension(figure, pinion.shownCentre, wheel.shownCentre, rich`a_[w] = ${distanceText}`, { offset, id: 'aw' });
  });
  dot(figure, ORIGIN);
  figure.name('P', ORIGIN, { ...POINT_NAME, toward: [1, 1] });
}

/** The perpendicular from the centre to N, with a right-angled break if the centre is out of place (GOST 2.307). */
function drawPerpendicular(figure: Figure, { n, nShown, shownCentre, centreShown }: DrawnWheel): void {
  if (!nShown) return;
  const level = shownCentre[1] - Math.sign(shownCentre[1]) * 9;
  const bends: Vec[] = [
    [n[0], level],
    [shownCentre[0], level],
  ];
  figure.polyline([n, ...(centreShown ? [] : bends), shownCentre]);
  const side = -Math.sign(n[0]) * 3;
  const up = Math.sign(shownCentre[1]) * 3;
  figure.polyline([add(n, [side, 0]), add(n, [side, up]), add(n, [0, up])]);
}

function drawLineOfAction(figure: Figure, layout: MeshLayout, t: Translator): void {
  const { pair, wheels, pitch } = layout;
  const reach = 2 * pitch;
  const value = rich`N_[1]N_[2] = ${t.amount(pair.lineOfAction, 'mm')}`;
  figure.means({ name: t(terms.lineOfAction()), value }, () => {
    for (const wheel of wheels) {
      const { n, nShown } = wheel;
      const from = wheel.ring ? wheels[0].n : ORIGIN;
      if (nShown) figure.line(from, n);
      else brokenLine(figure, from, n, 'thin', 1 - Math.min(0.5, 12 / distance(from, n)));
      figure.line(n, add(n, [Math.sign(n[0]) * 8, 0]));
      drawPerpendicular(figure, wheel);
      dot(figure, n);
      figure.name(rich`N_[${wheel.index + 1}]`, n, { ...POINT_NAME, toward: [Math.sign(n[0]), n[0] < 0 ? -1 : 1] });
    }
    const drawnTo = pair.internal ? 0 : wheels[1].n[0] + 8;
    if (drawnTo < reach + 2) figure.line([drawnTo, 0], [reach + 2, 0]);
  });
  const angle = t.amount(pair.workingAngle, 'deg');
  figure.means({ name: t(terms.workingAngle()), value: angle }, () => {
    figure.line(polar(-1.2 * pitch, pair.workingAngle), polar(reach + 2, pair.workingAngle));
    angularDimension(figure, ORIGIN, reach, [0, pair.workingAngle], rich`α_[w] = ${angle}`, { id: 'working-angle' });
    const [{ centre, centreShown, towardsN, towardsMesh, gear }] = wheels;
    const radius = Math.min(0.3 * layout.radius(gear.rootDiameter), 60);
    if (centreShown)
      angularDimension(figure, centre, radius, [towardsN, towardsMesh], rich`α_[w]`, { id: 'centre-angle' });
  });
}

function drawTeeth(figure: Figure, layout: MeshLayout, wheel: DrawnWheel, t: Translator): void {
  const { centre, gear, index, ring, sense } = wheel;
  const name = ofWheel(words.outline(), wheel, t);
  const value = rich`z_[${index + 1}] = ${gear.teeth}`;
  figure.means({ name, value }, () => {
    for (const { points } of wheelTeeth(layout, wheel)) figure.curve(points);
  });
  const root = layout.radius(gear.rootDiameter);
  const radius = ring ? root + 40 : Math.max(root - 40, 0.5 * root);
  const sweep = sense * Math.min(26 / radius, 0.5);
  const middle = turnArrow(figure, centre, radius, wheel.ends[0], wheel.ends[0] + sweep);
  const toward = polar(ring ? 1 : -1, wheel.ends[0]);
  figure.label(rich`ω_[${index + 1}]`, middle, { ...POINT_NAME, toward });
}

/** Between the pinion's tip circle and the wheel's root circle, where the line of centres crosses them. */
function dimensionClearance(figure: Figure, { pair, wheels, radius }: MeshLayout, t: Translator): void {
  const [pinion] = wheels;
  const { clearance, tipDiameter, workingDiameter } = pinion.gear;
  if (clearance < 1e-6 * pair.pitch) return;
  const direction = polar(1, pinion.towardsMesh);
  const tip = radius(tipDiameter - workingDiameter);
  const [from, to] = [mul(direction, tip), mul(direction, tip + radius(2 * clearance))];
  figure.means({ name: t(terms.clearance()), value: t.amount(clearance, 'mm') }, () => {
    linearDimension(figure, from, to, `c = ${millimetres(clearance, t)}`, { id: 'clearance' });
  });
}

export function drawMesh(figure: Figure, layout: MeshLayout, t: Translator): void {
  const { pair, wheels } = layout;
  figure.step(words.stepCentres(), rich`a_[w] = r_[w2] ${pair.internal ? '−' : '+'} r_[w1]`, () => {
    drawCentres(figure, layout, t);
    drawCircles(figure, layout, t, ['working']);
  });
  figure.step(words.stepLine(), rich`r_[b] = r_[w]·cos α_[w]`, () => {
    drawCircles(figure, layout, t, ['base']);
    drawLineOfAction(figure, layout, t);
  });
  figure.step(words.stepCircles(), 'r = m·z/2', () => {
    drawCircles(figure, layout, t, ['pitch', 'tip', 'root']);
    for (const wheel of wheels) dimensionRadii(figure, layout, wheel, t);
    dimensionClearance(figure, layout, t);
  });
  figure.step(words.stepTeeth(), 'p = π·m', () => wheels.forEach((wheel) => drawTeeth(figure, layout, wheel, t)));
  figure.step(words.stepActive(), rich`ε_[α] = ab/p_[b]`, () => drawActivePart(figure, layout, t));
  figure.step(words.stepArcs(), rich`φ_[α] = ab/r_[b]`, () => {
    for (const wheel of wheels) drawArcOfAction(figure, layout, wheel, t);
  });
}
