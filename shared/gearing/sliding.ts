import type { Both, MeshGeometry, Wheel } from '../results/gear-pair';

/** The wheel's radius of curvature where the pinion's is `curvature`. */
export const mateCurvature = (mesh: MeshGeometry, curvature: number): number =>
  mesh.lineOfAction + (mesh.internal ? curvature : -curvature);

/** λ₁ and λ₂ at a point of the line of action, measured from N₁. `null` is −∞. */
export function specificSliding(mesh: MeshGeometry, curvature: number): Both<number | null> {
  // Each flank passes the contact point at ρ·ω, and ω is inverse to the number of teeth.
  const pinion = curvature / mesh.gears[0].teeth;
  const wheel = mateCurvature(mesh, curvature) / mesh.gears[1].teeth;
  return [pinion > 0 ? 1 - wheel / pinion : null, wheel > 0 ? 1 - pinion / wheel : null];
}

/** N₁P or N₂P: a wheel's radius of curvature at the pitch point. */
export const curvatureAtPitchPoint = (mesh: MeshGeometry, wheel: Wheel): number =>
  (mesh.gears[wheel].baseDiameter / 2) * Math.tan(mesh.workingAngle);
