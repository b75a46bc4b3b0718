import { turnArrow } from '../../drafting/arrows';
import { angularDimension, linearDimension } from '../../drafting/dimensions';
import type { Figure } from '../../drafting/figure';
import { LETTERING, textWidth } from '../../drafting/text';
import { outlineOf } from '../../drawing/extent';
import { distanceToSegment } from '../../geometry/segments';
import { RIGHT_ANGLE, TURN, wrap, wrapSigned } from '../../geometry/angles';
import { centreOf, cornersOf } from '../../geometry/box';
import { angleOf, distance, dot, norm, ORIGIN, perp, polar, sub, type Vec } from '../../geometry/vec';
import type { LinkagePose, LinkageResults } from '../../results/linkage';
import { rich } from '../../text/rich';
import type { Translator } from '../../text/translator';
import { MechanismDrawing } from './mechanism';
import type { Scheme } from './scheme';

const MOST_NAMED_POSITIONS = 24;
/** The stroke is dimensioned outside the mechanism, unless that is farther than this from its guide. */
const FARTHEST_DIMENSION = 70;
const AMPLE_ROOM = 11;
const SAME_TRAVEL = 1e-4;

/** The extremes that fall between numbered positions. Each takes the number before it, with a prime. */
function extraExtremes({ output, positions }: LinkageResults): { pose: LinkagePose; index: string }[] {
  const pitch = TURN / positions.length;
  const extra = Object.values(output.extremes ?? {})
    .filter(({ travel }) => Math.abs(travel - Math.round(travel / pitch) * pitch) > SAME_TRAVEL)
    .toSorted((a, b) => a.travel - b.travel);
  const numbers = extra.map(({ travel }) => Math.floor(travel / pitch));
  return extra.map((pose, order) => ({
    pose,
    index: `${numbers[order]}${order === 1 && numbers[0] === numbers[1] ? '″' : '′'}`,
  }));
}

/** The crank's pivot and the arm of its farthest pin, on paper. */
function crankCircle(
  scheme: Scheme,
  pose: LinkagePose,
  drawing: MechanismDrawing,
): { centre: Vec; radius: number; angle: number } {
  const crank = scheme.links.find(({ number }) => number === scheme.structure.driver);
  const place = (name: string | undefined): Vec => drawing.paper(pose.points[name ?? '']?.p ?? ORIGIN);
  const centre = place(crank?.pins.find((name) => scheme.frame.points.has(name)));
  const [arm = ORIGIN] = (crank?.pins ?? [])
    .map((name) => sub(place(name), centre))
    .toSorted((a, b) => norm(b) - norm(a));
  return { centre, radius: norm(arm), angle: angleOf(arm) };
}

function drawOmega(figure: Figure, scheme: Scheme, pose: LinkagePose, centre: Vec, reach: number, side: number): void {
  const { driver } = scheme.structure;
  const half = Math.sign(pose.links[driver]?.omega ?? 1) * Math.min(0.6, 13 / reach);
  const middle = turnArrow(figure, centre, reach, side - half, side + half);
  figure.label(rich`ω_[${driver}]`, middle, { toward: polar(1, side), height: LETTERING.normal });
}

/** For the crank drawn alone: the arrow of its turning, just ahead of it. */
export function drawArrowByCrank(figure: Figure, scheme: Scheme, pose: LinkagePose, drawing: MechanismDrawing): void {
  const { centre, radius, angle } = crankCircle(scheme, pose, drawing);
  const reach = Math.max(0.75 * radius, 14);
  const ahead = Math.sign(pose.links[scheme.structure.driver]?.omega ?? 1) * (Math.min(0.6, 13 / reach) + 0.2);
  drawOmega(figure, scheme, pose, centre, reach, angle + ahead);
}

/** The arrow of the crank's turning, on the side that the other links leave free. */
export function drawCrankArrow(
  figure: Figure,
  scheme: Scheme,
  pose: LinkagePose,
  drawing: MechanismDrawing,
  clearance = 7,
): void {
  const { centre, radius } = crankCircle(scheme, pose, drawing);
  const reach = Math.max(radius + clearance, 14);
  const drawn = figure.shapes.flatMap((shape) => outlineOf(shape, 1));
  const roomAt = (angle: number): number => {
    const middle = polar(reach + 3, angle, centre);
    return drawn.reduce((room, segment) => Math.min(room, distanceToSegment(middle, segment)), AMPLE_ROOM);
  };
  const sides = [4, 0, 3, 5, 1, 7, 2, 6].map((eighth) => (eighth * TURN) / 8);
  const side = sides.find((angle) => roomAt(angle) >= AMPLE_ROOM) ?? sides.toSorted((a, b) => roomAt(b) - roomAt(a))[0];
  drawOmega(figure, scheme, pose, centre, reach, side ?? Math.PI);
}

export function drawPaths(figure: Figure, scheme: Scheme, results: LinkageResults, drawing: MechanismDrawing): void {
  const traced = new Set<string>();
  for (const link of scheme.links) {
    const pivot = link.pins.find((name) => scheme.frame.points.has(name));
    const names = [...(pivot ? link.pins : []), ...(link.centre && link.slides?.link !== 0 ? [link.centre.name] : [])];
    for (const name of names.filter((each) => !traced.has(each))) {
      traced.add(name);
      const path = results.detail.paths[name]?.map((point) => drawing.paper(point));
      if (!path?.[0]) continue;
      if (!pivot) {
        figure.means({ link: link.number }, () => figure.curve(path, 'dashed'));
        continue;
      }
      const centre = drawing.paper(scheme.frame.points.get(pivot) ?? ORIGIN);
      let angle = angleOf(sub(path[0], centre));
      const angles = path.map((point) => (angle += wrapSigned(angleOf(sub(point, centre)) - angle)));
      const role = name === link.centre?.name ? 'dashed' : 'axis';
      figure.arc(centre, distance(path[0], centre), Math.min(...angles), Math.max(...angles), role);
    }
  }
}

export function drawStroke(
  figure: Figure,
  scheme: Scheme,
  { output, positions }: LinkageResults,
  drawing: MechanismDrawing,
  t: Translator,
): void {
  const link = scheme.links.find(({ number }) => number === output.link);
  const [least, most] = [output.extremes?.min.links[output.link], output.extremes?.max.links[output.link]];
  const { stroke } = output;
  if (!link || !least || !most || !stroke) return;
  if (output.kind === 'linear') {
    const [from, to] = [drawing.paper(least.origin), drawing.paper(most.origin)];
    const across = perp(polar(1, least.angle));
    const { box } = figure;
    const side = dot(sub(from, centreOf(box)), across) >= -1 ? 1 : -1;
    // Names stand square to the guide, so a vertical one needs the width of two of them.
    const names = 13 + Math.abs(across[0]) * textWidth('B11, B11');
    const outside = Math.max(...cornersOf(box).map((corner) => side * dot(sub(corner, from), across))) + 8;
    const offset = Math.max(names + 8, outside < FARTHEST_DIMENSION || link.guides.length > 0 ? outside : 0);
    const text = rich`H = ${t.amount(stroke, 'mm')}`;
    linearDimension(figure, from, to, text, { id: 'stroke', offset: side * offset, height: LETTERING.normal });
    return;
  }
  const pivot = link.pins.find((name) => scheme.frame.points.has(name));
  const local = link.points.get(pivot ?? '');
  if (!pivot || !local) return;
  const [arm = ORIGIN] = [...link.points.values()]
    .map((point) => sub(point, local))
    .toSorted((a, b) => norm(b) - norm(a));
  const radius = norm(drawing.paper(arm));
  const start = least.angle + (radius > 0 ? angleOf(arm) : RIGHT_ANGLE);
  const vertex = drawing.paper(scheme.frame.points.get(pivot) ?? ORIGIN);
  const text = rich`ψ = ${t.amount(stroke, 'deg')}`;
  const inSector = positions
    .flatMap(({ points }) => Object.values(points).map(({ p }) => sub(drawing.paper(p), vertex)))
    .filter((reach) => wrap(angleOf(reach) - start + 0.1) < stroke + 0.2);
  const clear = Math.min(Math.max(radius, ...inSector.map(norm)), radius + FARTHEST_DIMENSION);
  angularDimension(figure, vertex, clear + 20, [start, start + stroke], text, {
    id: 'stroke',
    extendFrom: radius,
    height: LETTERING.normal,
  });
}

/** Every position on one plan, with position `shown` thick. */
export function drawPositions(
  figure: Figure,
  scheme: Scheme,
  results: LinkageResults,
  shown: number,
  scale: number,
  t: Translator,
): void {
  const drawing = new MechanismDrawing(scheme, scale);
  const { positions } = results;
  const stride = Math.ceil(positions.length / MOST_NAMED_POSITIONS);
  for (const guide of scheme.frame.guides) drawing.drawGuideAxis(figure, guide);
  drawPaths(figure, scheme, results, drawing);
  positions.forEach((pose, number) => {
    if (number !== shown) drawing.draw(figure, pose, { role: 'thin' });
  });
  const extremes = extraExtremes(results);
  for (const { pose } of extremes) drawing.draw(figure, pose, { role: 'dashed' });
  const main = positions[shown];
  if (!main) return;
  drawing.draw(figure, main, { pinNames: false });
  positions.forEach((pose, number) => {
    if (number % stride === 0 || number === shown) drawing.namePins(figure, pose, String(number), number === shown);
  });
  for (const { pose, index } of extremes) drawing.namePins(figure, pose, index);
  drawStroke(figure, scheme, results, drawing, t);
  drawCrankArrow(figure, scheme, main, drawing, 17);
}
