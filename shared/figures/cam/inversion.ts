import { turnArrow } from '../../drafting/arrows';
import { angularDimension } from '../../drafting/dimensions';
import { stated } from '../../drafting/quantities';
import { toPaper } from '../../drafting/scales';
import { dot } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { senseOf } from '../../geometry/cam-follower';
import { angleOf, dot as dotProduct, norm, ORIGIN, polar, rotate, step, sub, type Vec } from '../../geometry/vec';
import { camSheet as words } from '../../messages/cam/sheet';
import { liftNotation, phaseWords } from '../../messages/cam/terms';
import type { CamPosition, CamResults } from '../../results/cam';
import { joinRich } from '../../text/rich';
import type { CamDrawing } from './context';
import { reachOf } from './follower';

/** In paper millimetres: how far the rays pass the cam, and how far beyond their ends the phases and −ω are marked. */
const RINGS = { rays: 5, phases: 11, arrow: 21 };
const FACE_OVERRUN = 7;

const carriedRound = (cam: CamResults, point: Vec, angle: number): Vec => rotate(point, -senseOf(cam) * angle);

/** The outer end of the ray of position 0: a rocker's pivot, or a point of the follower's axis. */
function rayEnd({ cam, scale }: CamDrawing): Vec {
  if (cam.centreDistance !== undefined) return [cam.centreDistance / scale.value, 0];
  const [x, radius] = [(cam.offset ?? 0) / scale.value, reachOf(cam) / scale.value + RINGS.rays];
  return [x, Math.sqrt(radius ** 2 - x ** 2)];
}

function forEachPosition({ figure, cam, t }: CamDrawing, draw: (position: CamPosition, number: number) => void): void {
  const { letter, unit } = liftNotation(cam);
  cam.positions.forEach((position, number) => {
    const value = joinRich(
      [stated(t, 'φ', position.angle, 'deg'), stated(t, letter, position.displacement, unit)],
      '; ',
    );
    figure.means({ name: t(words.position({ number })), value }, () => draw(position, number));
  });
}

/** The numbered rays, the phases between them, and the way in which the inverted follower goes. */
export function drawRays(drawing: CamDrawing): void {
  const { figure, cam, scale, t } = drawing;
  const end = rayEnd(drawing);
  const foot: Vec = [(cam.offset ?? 0) / scale.value, 0];
  forEachPosition(drawing, ({ angle }, number) => {
    const outer = carriedRound(cam, end, angle);
    figure.line(carriedRound(cam, foot, angle), outer);
    if (cam.arm !== undefined && number > 0) dot(figure, outer);
    if (cam.arm === undefined || number > 0) figure.name(String(number), outer, { toward: outer, gap: 2 });
  });

  const ring = Math.max(norm(end), reachOf(cam) / scale.value) + RINGS.phases;
  const directionAt = (angle: number): number => angleOf(end) - senseOf(cam) * angle;
  cam.phases.forEach((phase, index) => {
    const { name, symbol } = phaseWords(cam, phase);
    const span = [directionAt(phase.start), directionAt(phase.start + phase.angle)] as const;
    figure.means({ name: t(name), value: t.amount(phase.angle, 'deg') }, () =>
      angularDimension(figure, ORIGIN, ring, span, stated(t, symbol, phase.angle, 'deg'), {
        id: `phase-${index}`,
        extendFrom: norm(end),
      }),
    );
  });
  const radius = ring + RINGS.arrow - RINGS.phases;
  const middle = turnArrow(figure, ORIGIN, radius, directionAt(16 / radius), directionAt(46 / radius));
  figure.label('−ω', middle, { toward: middle, height: LETTERING.normal });
}

/** The follower in each position, in thin lines. */
export function drawInvertedFollowers(drawing: CamDrawing): void {
  const { figure, cam, scale } = drawing;
  const pivot = rayEnd(drawing);
  forEachPosition(drawing, ({ angle, pitch, profile }, number) => {
    const point = toPaper(pitch, scale);
    if (number === 0) return;
    dot(figure, point);
    figure.circle(point, (cam.roller ?? 0) / scale.value);
    if (cam.arm !== undefined) figure.line(carriedRound(cam, pivot, angle), point);
    if (cam.follower !== 'flat') return;
    const along = carriedRound(cam, polar(1, 0), angle);
    const contact = dotProduct(sub(toPaper(profile, scale), point), along);
    figure.line(
      step(point, along, Math.min(0, contact) - FACE_OVERRUN),
      step(point, along, Math.max(0, contact) + FACE_OVERRUN),
    );
  });
}
