import { arrow } from '../../drafting/arrows';
import { angularDimension, linearDimension } from '../../drafting/dimensions';
import { hatch } from '../../drafting/hatch';
import { sized, stated } from '../../drafting/quantities';
import { toPaper, type ScaleNeed } from '../../drafting/scales';
import { dot, fixedPivot, pin } from '../../drafting/symbols';
import { RIGHT_ANGLE, wrapSigned } from '../../geometry/angles';
import { boxOf, cornersOf, longerSide } from '../../geometry/box';
import { followerPoint, senseOf } from '../../geometry/cam-follower';
import {
  angleOf,
  centroid,
  distance,
  ORIGIN,
  perp,
  polar,
  rotate,
  step,
  sub,
  sum,
  unit,
  type Vec,
} from '../../geometry/vec';
import type { ViewPlan } from '../../layout/blocks';
import { camSheet as words } from '../../messages/cam/sheet';
import { camSymbols, camTerms } from '../../messages/cam/terms';
import type { CamResults, Lift } from '../../results/cam';
import { rich, type Rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import type { CamDrawing } from './context';
import { farEndOf, windowOf, zoneOutline } from './zone';

interface SizingDrawing extends CamDrawing {
  /** The diagram on paper. */
  readonly curve: readonly Vec[];
}

const OVERRUN = 14;
const ANGLE_RADIUS = 20;

/** The point of the diagram: s″ across for a flat face, and else the turned velocity analog. */
const tipOf = (cam: CamResults, at: Lift): Vec =>
  cam.follower === 'flat'
    ? [at.accelerationAnalog, at.displacement]
    : followerPoint(cam, at.displacement, at.velocityAnalog).tip;

const nameOf = (cam: CamResults): Rich =>
  cam.follower === 'flat' ? 's(s″)' : cam.arm === undefined ? 's(s′)' : 'lψ′(ψ)';

function drawAxes({ figure, cam, scale, curve }: SizingDrawing): void {
  const { centre, leastCentre } = cam.detail.sizing;
  const box = boxOf([...curve, ORIGIN]);
  const [left, right]: [Vec, Vec] = [
    [box.minX - OVERRUN, 0],
    [box.maxX + OVERRUN, 0],
  ];
  const flat = cam.follower === 'flat';
  const [tail, head] = flat || senseOf(cam) < 0 ? [left, right] : [right, left];
  const top: Vec = [0, box.maxY + OVERRUN];
  arrow(figure, tail, head, 'thin');
  arrow(figure, [0, Math.min(centre[1], leastCentre[1]) / scale.value - 6], top, 'thin');
  figure.label(flat ? 's″' : 's′', head, { id: 'analog-axis', toward: [0, -1] });
  figure.label('s', top, { id: 'lift-axis', toward: [-1, 0] });
}

function drawFan({ figure, cam, scale, t }: CamDrawing, arm: number): void {
  const [pivot, length] = [toPaper([arm, 0], scale), arm / scale.value];
  const levels = new Map(cam.positions.map(({ displacement }) => [displacement.toFixed(9), displacement]));
  for (const level of levels.values())
    figure.line(pivot, polar(length, Math.PI - level, pivot), level === 0 ? 'thick' : 'thin');
  figure.arc(pivot, length, Math.PI - cam.travel, Math.PI, 'axis');
  fixedPivot(figure, pivot, (cam.startAngle ?? 0) - RIGHT_ANGLE);
  figure.name('C', pivot, { gap: 3 });
  const swing = stated(t, rich`ψ_[max]`, cam.travel, 'deg');
  angularDimension(figure, pivot, 0.3 * length, [Math.PI - cam.travel, Math.PI], '', { id: 'swing-arc' });
  figure.label(swing, polar(0.3 * length, Math.PI - cam.travel, pivot), { id: 'swing', toward: [0.6, 1] });
}

function drawDiagram(drawing: SizingDrawing): void {
  const { figure, cam, scale, t, curve } = drawing;
  if (cam.arm === undefined) drawAxes(drawing);
  else drawFan(drawing, cam.arm);
  figure.means({ name: nameOf(cam) }, () => figure.curve(curve, 'thick', true));
  const middle = toPaper(followerPoint(cam, cam.travel / 2, 0).at, scale);
  // Numbers that stood side by side would read as one number.
  const crowds: { at: Vec; numbers: number[] }[] = [];
  cam.positions.forEach((position, number) => {
    const [foot, tip] = [
      toPaper(followerPoint(cam, position.displacement, 0).at, scale),
      toPaper(tipOf(cam, position), scale),
    ];
    figure.means(
      { name: t(words.position({ number })), value: t.amount(distance(foot, tip) * scale.value, 'mm') },
      () => {
        figure.line(foot, tip);
        dot(figure, tip);
      },
    );
    const crowd = crowds.find(({ at }) => Math.abs(at[0] - tip[0]) < 7.5 && Math.abs(at[1] - tip[1]) < 2);
    if (crowd) crowd.numbers.push(number);
    else crowds.push({ at: tip, numbers: [number] });
  });
  for (const { at, numbers } of crowds)
    figure.name(numbers.join(', '), at, { id: String(numbers[0]), toward: sub(at, middle) });
}

function drawZone({ figure, cam, t }: CamDrawing, outline: readonly Vec[]): void {
  if (outline.length < 3) return;
  const angle = angleOf(sum(cam.detail.sizing.tangents.map(({ inward }) => inward))) + 0.65 * Math.PI;
  figure.means({ name: t(words.zone()) }, () => hatch(figure, outline, { spacing: 3, angle }));
  const lowest = outline.reduce((far, point) => (distance(point, ORIGIN) > distance(far, ORIGIN) ? point : far));
  const inside = centroid([centroid(outline), lowest]);
  figure.callout(t(words.zone()), inside, { id: 'zone', toward: [Math.sign(inside[0]) || 1, -1] });
}

function drawTangents(drawing: CamDrawing, limit: number): void {
  const { figure, cam, scale, t } = drawing;
  const window = windowOf(cam);
  cam.detail.sizing.tangents.forEach((line, index) => {
    const side = index === 0 ? 1 : -1;
    const [touch, end] = [toPaper(line.through, scale), toPaper(farEndOf(line, side, window), scale)];
    const outwards = unit(sub(touch, end));
    const transmission = RIGHT_ANGLE - limit;
    figure.means({ name: t(words.tangent()), value: t.amount(transmission, 'deg') }, () =>
      figure.line(step(touch, outwards, 6), end),
    );
    dot(figure, touch);
    // The angle to the line of the analog is marked outside the diagram, except where a rocker's fan narrows.
    const along = angleOf(outwards) + (cam.arm !== undefined && side < 0 ? Math.PI : 0);
    const span = [along, along + side * transmission] as const;
    for (const leg of span) figure.line(touch, polar(ANGLE_RADIUS + 2, leg, touch), 'dimension');
    angularDimension(figure, touch, ANGLE_RADIUS, span, stated(t, rich`γ_[min]`, transmission, 'deg'), {
      id: `gamma-${index}`,
    });
  });
  drawZone(
    drawing,
    zoneOutline(cam, limit, window).map((point) => toPaper(point, scale)),
  );
}

/** The line s + s″ = const cuts the axis where the profile would just come to a point. */
function drawConvexityLine(drawing: CamDrawing, allowed: number): void {
  const { figure, cam, scale, t } = drawing;
  const { critical, leastCentre, centre } = cam.detail.sizing;
  const touch = toPaper(tipOf(cam, critical), scale);
  const cut: Vec = [0, touch[0] + touch[1]];
  const upLeft = polar(1, 1.5 * RIGHT_ANGLE);
  const [upper, lower] = touch[0] < 0 ? [touch, cut] : [cut, touch];
  figure.means({ name: t(words.tangent()), value: '45°' }, () =>
    figure.line(step(upper, upLeft, OVERRUN), step(lower, upLeft, -6)),
  );
  angularDimension(figure, cut, ANGLE_RADIUS, [RIGHT_ANGLE, 1.5 * RIGHT_ANGLE], '45°');
  const top = leastCentre[1] / scale.value;
  if (allowed > 0 && cam.leastBaseRadius > 0)
    linearDimension(figure, [0, top], cut, sized(t, camSymbols.allowedCurvature(), allowed), {
      id: 'allowed',
      offset: 22,
    });
  figure.line([-14, top], [14, top]);
  drawZone(drawing, cornersOf({ minX: -14, maxX: 14, maxY: top, minY: Math.min(top, centre[1] / scale.value) - 14 }));
}

function drawCentres({ figure, cam, scale, t, curve }: SizingDrawing): void {
  const place = ([x, y]: Vec): Vec => toPaper([cam.follower === 'flat' ? 0 : x, y], scale);
  const [centre, least] = [place(cam.detail.sizing.centre), place(cam.detail.sizing.leastCentre)];
  const radius = sized(t, rich`r_[0]`, cam.baseRadius);
  figure.means({ name: t(words.centre()), value: stated(t, rich`r_[0]`, cam.baseRadius, 'mm') }, () =>
    pin(figure, centre),
  );
  figure.name('O', centre, { gap: 2.6, toward: [-1, 0] });
  const isUpright = Math.abs(centre[0]) < 0.01;
  const aside = Math.min(boxOf(curve).maxX, 40) + 8;
  linearDimension(figure, centre, ORIGIN, radius, { id: 'base', offset: isUpright ? -aside - 9 : 0 });
  if (distance(centre, least) > 0.01) {
    const leastRadius = sized(t, rich`r_[0 min]`, cam.leastBaseRadius);
    figure.means({ name: t(words.leastCentre()), value: leastRadius }, () => dot(figure, least));
    figure.name('O′', least, { toward: [-1, 0] });
    if (isUpright && Math.abs(least[0]) < 0.01)
      linearDimension(figure, least, ORIGIN, leastRadius, { id: 'least', offset: -aside });
    else figure.callout(leastRadius, least, { id: 'least', toward: [-1, 1] });
  }
  if (cam.arm !== undefined) {
    const pivot = toPaper([cam.arm, 0], scale);
    const toCentre = Math.PI + wrapSigned(angleOf(sub(centre, pivot)) - Math.PI);
    figure.line(centre, pivot, 'axis');
    linearDimension(figure, centre, pivot, sized(t, 'a', cam.centreDistance ?? 0), { id: 'distance', offset: -16 });
    angularDimension(
      figure,
      pivot,
      0.4 * pivot[0],
      [Math.PI, toCentre],
      stated(t, rich`ψ_[0]`, cam.startAngle ?? 0, 'deg'),
      { id: 'start' },
    );
    figure.labelLine(sized(t, 'l', cam.arm), [ORIGIN, pivot], 'along', { id: 'arm', toward: perp([-1, 0]) });
  } else if (!isUpright) {
    const value = t.amount(Math.abs(cam.offset ?? 0), 'mm');
    figure.means({ name: t(camTerms.offset()), value }, () =>
      linearDimension(figure, centre, [0, centre[1]], sized(t, 'e', Math.abs(cam.offset ?? 0)), {
        id: 'offset',
        direction: [1, 0],
        offset: -8,
      }),
    );
  }
}

export function sizingView(cam: CamResults, t: Translator): ViewPlan {
  const { allowedPressureAngle: limit, allowedCurvatureRadius = 0, arm = 0, startAngle = 0 } = cam;
  const zone = limit === undefined ? [] : zoneOutline(cam, limit, windowOf(cam));
  const { centre, leastCentre } = cam.detail.sizing;
  const tips = cam.detail.curve.map((at) => tipOf(cam, at));
  const points: Vec[] = [...tips, ...zone, centre, leastCentre, [arm, 0]];
  const span = longerSide(boxOf(points.map((point) => rotate(point, -startAngle))));
  const need: ScaleNeed = { key: 'camSizing', index: 's', unit: 'm', span, size: [110, 250] };
  return {
    id: 'sizing',
    heading: t(words.sizing()),
    scales: [need],
    draw(figure, scaleOf) {
      const scale = scaleOf(need);
      const drawing = { figure, cam, scale, t, curve: tips.map((tip) => toPaper(tip, scale)) };
      const condition =
        limit === undefined
          ? rich`r_[0] + s + s″ ≥ ${t(camSymbols.allowedCurvature())}`
          : rich`γ_[min] = 90° − ${t(camSymbols.allowedPressure())}`;
      figure.at(ORIGIN, -startAngle, () => {
        figure.step(words.layOffAnalogs(), nameOf(cam), () => drawDiagram(drawing));
        figure.step(words.drawTangents(), condition, () =>
          limit === undefined ? drawConvexityLine(drawing, allowedCurvatureRadius) : drawTangents(drawing, limit),
        );
        figure.step(words.chooseCentre(), stated(t, rich`r_[0]`, cam.baseRadius, 'mm'), () => drawCentres(drawing));
      });
    },
  };
}
