import type { Figure } from '../../drafting/figure';
import { fixedGuide, fixedPivot, ground, pin } from '../../drafting/symbols';
import { RIGHT_ANGLE } from '../../geometry/angles';
import { angleOf, distance, lerp, norm, ORIGIN, perp, polar, step, sub, type Vec } from '../../geometry/vec';
import type { CamResults } from '../../results/cam';

/** In paper millimetres. The guide stands this far outside the cam, which leaves room for the numbers and the phases. */
const GUIDE = { clearance: 27, length: 14, gap: 2.6 };
const SPRING = { coils: 6, halfWidth: 3.2 };
const KNIFE = { height: 7, halfWidth: 2.2 };
/** A flat face is drawn this much wider than its contact needs. */
const FACE_RESERVE = 1.08;

/** How far from its centre the cam reaches, with the roller on it. */
export function reachOf({ detail, roller: radius = 0 }: CamResults): number {
  let reach = 0;
  for (const { pitch, profile } of detail.curve) reach = Math.max(reach, norm(pitch) + radius, norm(profile));
  return reach;
}

function spring(figure: Figure, from: Vec, to: Vec): void {
  const [length, bends] = [distance(from, to), 2 * SPRING.coils];
  const zigzag = Array.from({ length: bends }, (_, bend): Vec => [
    (length * (bend + 0.5)) / bends,
    (bend % 2 ? -1 : 1) * SPRING.halfWidth,
  ]);
  figure.at(from, angleOf(sub(to, from)), () => figure.polyline([ORIGIN, ...zigzag, [length, 0]]));
}

function roller(figure: Figure, at: Vec, radius: number): void {
  figure.circle(at, radius, 'thick');
  pin(figure, at, 'thick', Math.min(1.6, radius / 2));
}

function drawRocker(figure: Figure, cam: CamResults, displacement: number, scale: number): void {
  const pivot: Vec = [(cam.centreDistance ?? 0) / scale, 0];
  const armAt = (swung: number, share: number): Vec =>
    polar((share * (cam.arm ?? 0)) / scale, Math.PI - (cam.startAngle ?? 0) - swung, pivot);
  const centre = armAt(displacement, 1);
  figure.line(pivot, centre, 'thick');
  roller(figure, centre, (cam.roller ?? 0) / scale);
  fixedPivot(figure, pivot);
  if (cam.closure !== 'spring') return;
  const heading = polar(1, RIGHT_ANGLE - (cam.startAngle ?? 0) - cam.travel / 2);
  const seat = step(armAt(cam.travel, 0.3), heading, 12);
  spring(figure, lerp(pivot, centre, 0.3), seat);
  ground(figure, step(seat, perp(heading), 5), step(seat, perp(heading), -5));
}

function drawTranslating(figure: Figure, cam: CamResults, displacement: number, scale: number, reach: number): void {
  const [start, lift, radius] = [-cam.detail.sizing.centre[1] / scale, displacement / scale, (cam.roller ?? 0) / scale];
  const guide = reach / scale + GUIDE.clearance;
  const tip = start + lift;
  figure.at([(cam.offset ?? 0) / scale, 0], 0, () => {
    const halfFace = (FACE_RESERVE * (cam.faceDiameter ?? 0)) / scale / 2;
    if (cam.follower === 'roller') roller(figure, [0, tip], radius);
    else if (cam.follower === 'flat') figure.line([-halfFace, tip], [halfFace, tip], 'thick');
    else
      figure.polygon(
        [
          [0, tip],
          [KNIFE.halfWidth, tip + KNIFE.height],
          [-KNIFE.halfWidth, tip + KNIFE.height],
        ],
        'thick',
      );
    figure.line(
      [0, cam.follower === 'knife' ? tip + KNIFE.height : tip],
      [0, guide + GUIDE.length + 5 + lift],
      'thick',
    );
    fixedGuide(figure, [0, guide], [0, guide + GUIDE.length], GUIDE.gap);
    if (cam.closure !== 'spring') return;
    const collar = tip + radius + KNIFE.height + 3;
    for (const y of [collar, guide]) figure.line([-SPRING.halfWidth - 1, y], [SPRING.halfWidth + 1, y], 'thick');
    spring(figure, [0, collar], [0, guide]);
  });
}

/** The follower with its guide or pivot, about the cam's centre. `scale` is in metres per millimetre. */
export function drawFollower(
  figure: Figure,
  cam: CamResults,
  displacement: number,
  scale: number,
  reach = reachOf(cam),
): void {
  if (cam.follower === 'rocker') drawRocker(figure, cam, displacement, scale);
  else drawTranslating(figure, cam, displacement, scale, reach);
}
