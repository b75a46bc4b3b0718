import { involute } from '#shared/gearing/involute';
import type { MeshGeometry, ShiftLimit, Wheel } from '#shared/results/gear-pair';
import { clamp } from '#shared/numerics/sequences';
import type { GearPair } from '#shared/schema/gear-pair';
import { isRing } from './geometry';

/** How far a mesh is from a limit, in modules or so: negative beyond it. */
export type Margin = (pair: GearPair, mesh: MeshGeometry) => number;

/** A shift chosen to lie on a limit must not fail it by rounding. */
export const ON_LIMIT = -1e-9;

const undercut =
  (wheel: Wheel): Margin =>
  (pair, { gears }) =>
    gears[wheel].limitCurvature / pair.module;

const tipThickness =
  (wheel: Wheel): Margin =>
  (pair, { gears }) =>
    gears[wheel].tipThickness / pair.module - pair.leastTipThickness;

/** The mate's tip must stay on the involute: clear of the fillet, and short of the base circle. */
const interference =
  (wheel: Wheel): Margin =>
  (pair, { gears }) => {
    const { activeCurvature, limitCurvature } = gears[wheel];
    const room = isRing(pair, wheel) ? limitCurvature - activeCurvature : activeCurvature - Math.max(limitCurvature, 0);
    return room / pair.module;
  };

/** By how much, in modules, the ring's tooth has passed the crossing of the tip circles when the pinion's gets there. */
const tipInterference: Margin = (pair, { gears: [pinion, ring], centreDistance, workingAngle }) => {
  const [pinionTip, ringTip] = [pinion.tipDiameter / 2, ring.tipDiameter / 2];
  const overhang = pinionTip - centreDistance - ringTip;
  if (overhang >= 0) return -1 - overhang / pair.module;
  const squares = ringTip ** 2 - pinionTip ** 2;
  const atPinion = Math.acos(clamp((squares - centreDistance ** 2) / (2 * centreDistance * pinionTip), -1, 1));
  const atRing = Math.acos(clamp((squares + centreDistance ** 2) / (2 * centreDistance * ringTip), -1, 1));
  const pinionTurn = atPinion + involute(pinion.tipAngle) - involute(workingAngle);
  const ringTooth = (pinionTurn * pinion.teeth) / ring.teeth + involute(workingAngle) - involute(ring.tipAngle);
  return ((ringTooth - atRing) * ringTip) / pair.module;
};

export const MARGINS: Readonly<Record<ShiftLimit, Margin>> = {
  undercut1: undercut(0),
  undercut2: undercut(1),
  tipThickness1: tipThickness(0),
  tipThickness2: tipThickness(1),
  interference1: interference(0),
  interference2: interference(1),
  tipInterference,
  contactRatio: (pair, mesh) => mesh.contactRatio - pair.leastContactRatio,
};

const COMMON_LIMITS = ['undercut1', 'tipThickness1', 'tipThickness2', 'interference1', 'contactRatio'] as const;
const EXTERNAL_LIMITS: readonly ShiftLimit[] = [...COMMON_LIMITS, 'undercut2', 'interference2'];
/** A ring's fillet lies in the clearance, where the pinion's tip never comes. */
const INTERNAL_LIMITS: readonly ShiftLimit[] = [...COMMON_LIMITS, 'tipInterference'];

export const limitsOf = (pair: GearPair): readonly ShiftLimit[] => (pair.internal ? INTERNAL_LIMITS : EXTERNAL_LIMITS);

export const isPermitted = (pair: GearPair, mesh: MeshGeometry | undefined, least = ON_LIMIT): boolean =>
  mesh !== undefined && limitsOf(pair).every((limit) => MARGINS[limit](pair, mesh) >= least);

/** Zero where λ₁ at the start of contact equals λ₂ at its end; positive where the wheel's root slides more. */
export const slidingImbalance: Margin = (pair, { gears: [pinion, wheel] }) =>
  ((pinion.activeCurvature * pinion.tipCurvature) / pinion.teeth ** 2 -
    (wheel.activeCurvature * wheel.tipCurvature) / wheel.teeth ** 2) /
  pair.module ** 2;
