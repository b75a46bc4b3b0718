import { turnArrow } from '../../drafting/arrows';
import { linearDimension, radialDimension } from '../../drafting/dimensions';
import { sized, stated } from '../../drafting/quantities';
import { toPaper, type ScaleNeed } from '../../drafting/scales';
import { centreLines, dot, fixedPivot } from '../../drafting/symbols';
import { LETTERING } from '../../drafting/text';
import { radians, RIGHT_ANGLE, TURN } from '../../geometry/angles';
import { senseOf } from '../../geometry/cam-follower';
import { angleOf, neg, ORIGIN, polar, step, type Vec } from '../../geometry/vec';
import type { ViewPlan } from '../../layout/blocks';
import { camChecks, undercutAngles } from '../../messages/cam/checks';
import { camSheet as words } from '../../messages/cam/sheet';
import { camSymbols, liftNotation } from '../../messages/cam/terms';
import { lastAtMost } from '../../numerics/interpolation';
import type { CamPosition, CamResults } from '../../results/cam';
import type { Message } from '../../text/message';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { CamDrawing } from './context';
import { drawFollower, reachOf } from './follower';
import { drawInvertedFollowers, drawRays } from './inversion';
import { contourOf, wallRole, type Contour } from './outline';

/** The outline of the symbol of the cam's bearing, which hides the rays behind it. */
const BEARING: readonly Vec[] = [ORIGIN, [-4, -7], [-7.5, -7], [-7.5, -10], [6.5, -10], [6.5, -7], [4, -7]];

const positionNear = ({ detail }: CamResults, angle: number): CamPosition =>
  detail.curve[lastAtMost(detail.curve, (at) => at.angle, angle)] ?? detail.sharpest;

/** A cam angle at this share of the widest gap between the numbered positions, where the drawing is emptiest. */
function freeAngle(cam: CamResults, share: number): number {
  const gaps = cam.positions.map(({ angle }, index) => ({
    angle,
    width: (cam.positions[index + 1]?.angle ?? TURN) - angle,
  }));
  const widest = gaps.reduce((best, gap) => (gap.width > best.width + 1e-9 ? gap : best));
  return widest.angle + share * widest.width;
}

/** Where the pitch curve is named: in a far dwell, away from the base circle, if that is long enough to be clear. */
function pitchMark(cam: CamResults): number {
  const dwell = cam.phases.find(({ kind, from, angle }) => kind === 'dwell' && from > 0 && angle > radians(20));
  return dwell && cam.arm === undefined ? dwell.start + dwell.angle / 2 : freeAngle(cam, 0.52);
}

function drawBase({ figure, cam, scale, t }: CamDrawing): void {
  const circle = (name: Message, radius: number): void =>
    figure.means({ name: t(name), value: t.amount(radius, 'mm') }, () => figure.circle(ORIGIN, radius / scale.value));
  centreLines(figure, ORIGIN, cam.baseRadius / scale.value);
  circle(words.baseCircle(), cam.baseRadius);
  circle(words.offsetCircle(), Math.abs(cam.offset ?? 0));
  circle(words.pivotCircle(), cam.centreDistance ?? 0);
  figure.onTop(() => {
    figure.fill(BEARING, 'paper');
    fixedPivot(figure, ORIGIN);
  });
  figure.name('O', ORIGIN, { gap: 3, toward: [-senseOf(cam), 0.5] });
  figure.means({ name: t(words.follower()) }, () => drawFollower(figure, cam, 0, scale.value));

  const radius = Math.max(13, (0.45 * (cam.baseRadius - (cam.roller ?? 0))) / scale.value);
  const free = angleOf(positionNear(cam, freeAngle(cam, 0.72)).pitch);
  const middle = turnArrow(figure, ORIGIN, radius, free - 0.4 * senseOf(cam), free + 0.4 * senseOf(cam));
  figure.label('ω', middle, { toward: middle, height: LETTERING.normal });
}

function drawContour({ figure, cam, scale, t }: CamDrawing, contour: Contour, name: Message, angle: number): void {
  const points = contourOf(cam, contour).map(({ at }) => toPaper(at, scale));
  const mark = positionNear(cam, angle)[contour];
  if (!mark) return;
  figure.means({ name: t(name) }, () => {
    figure.curve(points, contour === 'pitch' ? 'axis' : wallRole(cam), true);
    const isInner = contour === 'profile' && cam.roller !== undefined;
    figure.callout(t(name), toPaper(mark, scale), { id: contour, toward: isInner ? neg(mark) : mark });
  });
}

/** The unit normal at the pitch point, away from the cam. */
function normalAt(cam: CamResults, { angle, pressureAngle, displacement }: CamPosition): Vec {
  const swung = cam.startAngle === undefined ? 0 : cam.startAngle + displacement;
  return polar(1, RIGHT_ANGLE - swung + senseOf(cam) * (pressureAngle - angle));
}

function dimensionRadii({ figure, cam, scale, t }: CamDrawing): void {
  const { sharpest } = cam.detail;
  const onBaseCircle = Math.abs(cam.minCurvatureRadius / cam.baseRadius - 1) < 1e-6 && sharpest.displacement < 1e-9;
  const direction = angleOf(positionNear(cam, freeAngle(cam, 0.42)).pitch);
  const base = sized(t, onBaseCircle ? rich`r_[0] = ρ_[min]` : rich`r_[0]`, cam.baseRadius);
  radialDimension(figure, ORIGIN, cam.baseRadius / scale.value, direction, base, { id: 'base' });
  if (!onBaseCircle && cam.minCurvatureRadius > 0) {
    const [normal, radius] = [normalAt(cam, sharpest), cam.minCurvatureRadius / scale.value];
    const point = toPaper(cam.follower === 'flat' ? sharpest.profile : sharpest.pitch, scale);
    const text = sized(t, rich`ρ_[min]`, cam.minCurvatureRadius);
    const centre = step(point, normal, -radius);
    dot(figure, centre);
    radialDimension(figure, centre, radius, angleOf(normal), text, { id: 'sharpest' });
  }
  const [first] = cam.positions;
  if (!first || cam.roller === undefined) return;
  const outwards = angleOf(normalAt(cam, first)) + 0.9 * senseOf(cam);
  const text = sized(t, camSymbols.roller(), cam.roller);
  radialDimension(figure, toPaper(first.pitch, scale), cam.roller / scale.value, outwards, text, { id: 'roller' });
}

function dimensionFollower({ figure, cam, scale, t }: CamDrawing): void {
  const start = toPaper(cam.positions[0]?.pitch ?? ORIGIN, scale);
  if (cam.arm !== undefined) {
    const pivot = toPaper([cam.centreDistance ?? 0, 0], scale);
    linearDimension(figure, ORIGIN, pivot, sized(t, 'a', cam.centreDistance ?? 0), {
      id: 'distance',
      offset: senseOf(cam) * 12,
    });
    figure.labelLine(sized(t, 'l', cam.arm), [start, pivot], 'along', { id: 'arm' });
    figure.name(rich`C_[0]`, pivot, { gap: 3 });
  } else if (cam.offset) {
    const level = reachOf(cam) / scale.value + 52;
    const top: Vec = [start[0], level - 6];
    linearDimension(figure, ORIGIN, top, sized(t, 'e', Math.abs(cam.offset)), {
      id: 'offset',
      direction: [1, 0],
      offset: level,
    });
  }
  figure.name('B', start, { gap: 2.6, toward: [senseOf(cam), 1] });
}

function markUndercuts({ figure, cam, scale, t }: CamDrawing): void {
  if (cam.undercuts.length === 0) return;
  const { minX, maxX, minY } = figure.box;
  for (const [from, to] of cam.undercuts.slice(0, 8)) {
    const { profile, outerWall, curvatureRadius } = positionNear(cam, (from + to) / 2);
    const at = outerWall && (curvatureRadius ?? 0) < 0 ? outerWall : profile;
    figure.callout(t(words.undercut()), toPaper(at, scale), { id: 'undercut', toward: at, height: LETTERING.normal });
  }
  const remark = t(camChecks.undercutFailed({ angles: undercutAngles(cam.undercuts) }));
  figure.paragraph([remark], [minX, minY - 12], maxX - minX, { height: LETTERING.normal });
}

export function profileView(cam: CamResults, t: Translator): ViewPlan {
  const span = 2 * Math.max(reachOf(cam), cam.centreDistance ?? 0);
  const need: ScaleNeed = { key: 'cam', index: 'l', unit: 'm', span, size: [150, 345] };
  return {
    id: 'profile',
    heading: t(words.profile()),
    scales: [need],
    draw(figure, scaleOf) {
      const drawing = { figure, cam, scale: scaleOf(need), t };
      figure.step(words.drawBase(), stated(t, rich`r_[0]`, cam.baseRadius, 'mm'), () => drawBase(drawing));
      figure.step(words.invert(), '−ω', () => drawRays(drawing));
      figure.step(words.layOffLift(), `${liftNotation(cam).letter}(φ)`, () => {
        drawInvertedFollowers(drawing);
        if (cam.roller !== undefined) drawContour(drawing, 'pitch', words.pitchCurve(), pitchMark(cam));
      });
      figure.step(words.drawEnvelope(), stated(t, rich`ρ_[min]`, cam.minCurvatureRadius, 'mm'), () => {
        drawContour(drawing, 'profile', words.workingProfile(), freeAngle(cam, 0.25));
        drawContour(drawing, 'outerWall', words.outerWall(), freeAngle(cam, 0.68));
        dimensionRadii(drawing);
        dimensionFollower(drawing);
        markUndercuts(drawing);
      });
    },
  };
}
