import type { Polyline } from '../../drawing/shapes';
import { TURN, wrap } from '../../geometry/angles';
import { cross, lerp, ORIGIN, polar, step, type Vec } from '../../geometry/vec';
import type { GearPairResults } from '../../results/gear-pair';
import { meshLayout, type DrawnWheel, type MeshLayout } from './mesh-layout';
import { poseOf, teethOutline } from './outline';

/** The runs of a line about the origin that lie anticlockwise of `from` and clockwise of `to`. */
function withinSector(points: readonly Vec[], from: number, to: number): Vec[][] {
  const [first, last] = [polar(1, from), polar(1, to)];
  const depthOf = (point: Vec): number =>
    (to - from < Math.PI ? Math.min : Math.max)(cross(first, point), cross(point, last));
  const runs: Vec[][] = [];
  let start = points[0] ?? ORIGIN;
  let before = depthOf(start);
  for (const end of points.slice(1)) {
    const after = depthOf(end);
    if (before < 0 && after >= 0) runs.push([]);
    if (before < 0 !== after < 0) runs.at(-1)?.push(lerp(start, end, before / (before - after)));
    if (after >= 0) runs.at(-1)?.push(end);
    start = end;
    before = after;
  }
  return runs;
}

export function wheelTeeth(
  { pair, scale }: MeshLayout,
  { index, gear, centre, ends }: DrawnWheel,
  roll = 0,
): Polyline[] {
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const angularPitch = TURN / gear.teeth;
  const firstTooth = from - wrap(from - poseOf(pair, index, roll).toothAngle, angularPitch);
  const count = Math.ceil((to - firstTooth) / angularPitch + 0.501);
  const outline = teethOutline(pair.detail.flanks[index], gear.teeth, firstTooth, count);
  return withinSector(outline, from, to).map((run) => ({
    kind: 'polyline',
    role: 'thick',
    points: run.map((point) => step(centre, point, 1 / scale)),
    closed: false,
  }));
}

/** How far along the line of action each pair of teeth touches, after the pinion has turned by `roll`. */
export function contactsAt(pair: GearPairResults, roll: number): number[] {
  const [start, end] = pair.activePart;
  const travelled = (pair.gears[0].baseDiameter / 2) * (Math.tan(pair.workingAngle) + roll);
  const first = start + wrap(travelled - start, pair.basePitch);
  const count = Math.floor((end - first) / pair.basePitch) + 1;
  return Array.from({ length: count }, (_, tooth) => first + tooth * pair.basePitch);
}

export interface RolledMesh {
  readonly teeth: readonly Polyline[];
  /** Where the flanks touch, all on the path of contact. */
  readonly contacts: readonly Vec[];
}

/**
 * The two wheels after the pinion has turned anticlockwise by `roll`, in the coordinates of the view `gears.mesh`,
 * whose first scale is `scale`. At 0 they cover the view's own teeth, and they repeat every 2π/z₁.
 */
export function rolledMesh(pair: GearPairResults, scale: number, roll: number): RolledMesh {
  const layout = meshLayout(pair, scale);
  return {
    teeth: layout.wheels.flatMap((wheel) => wheelTeeth(layout, wheel, roll)),
    contacts: contactsAt(pair, roll).map((along) => layout.onLine(along)),
  };
}
