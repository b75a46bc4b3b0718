import type { Role } from '../../drawing/shapes';
import { distance, type Vec } from '../../geometry/vec';
import type { CamPosition, CamResults } from '../../results/cam';

export type Contour = 'pitch' | 'profile' | 'outerWall';

export interface ContourPoint {
  readonly at: Vec;
  readonly position: CamPosition;
}

/** Points closer than this, in metres, are one. */
const SAME = 1e-9;

/** One of the cam's closed curves with no point repeated. Empty for the outer wall of a cam without a groove. */
export function contourOf(cam: CamResults, contour: Contour): ContourPoint[] {
  const points: ContourPoint[] = [];
  for (const position of cam.detail.curve) {
    const at = position[contour];
    if (at) points.push({ at, position });
  }
  return points.filter(({ at }, index) => distance(at, points[(index + 1) % points.length]?.at ?? at) > SAME);
}

/** An undercut cam cannot be made, so its walls are never drawn as those of a real part. */
export const wallRole = (cam: CamResults): Role => (cam.undercuts.length > 0 ? 'dashed' : 'thick');
