import { gearPairChecks as words } from '#shared/messages/gear-pair/checks';
import { amount, type Amount, type Message } from '#shared/text/message';
import { WHEELS, type GearPairResults, type ShiftLimit, type Wheel } from '#shared/results/gear-pair';
import type { GearPair } from '#shared/schema/gear-pair';
import type { Report } from '../solver';
import { isRing, leastShift, nominalRingTip } from './geometry';
import { MARGINS, ON_LIMIT } from './margins';
import { warnOfModule } from './module';

/** In modules. */
const IDENTITY_ERROR = 1e-6;
/** A centre distance written to hundredths, or shifts written to thousandths, agree within this many modules. */
const GIVEN_DISTANCE_ERROR = 0.005;

const mm = (value: number, digits = 4): Amount => amount(Math.abs(value) < 1e-12 ? 0 : value, 'mm', digits);

interface Outcome {
  readonly id: string;
  readonly passed: boolean;
  readonly message: Message;
  readonly key?: keyof GearPair;
}

function limitOutcome(pair: GearPair, mesh: GearPairResults, id: ShiftLimit, good: Message, bad: Message): Outcome {
  const passed = MARGINS[id](pair, mesh) >= ON_LIMIT;
  return { id, passed, message: passed ? good : bad };
}

function wheelOutcomes(pair: GearPair, mesh: GearPairResults, index: Wheel): Outcome[] {
  const gear = mesh.gears[index];
  const wheel = index === 0 ? 1 : 2;
  const shifts = { wheel, shift: gear.shift, least: leastShift(pair, index) };
  const tip = { wheel, thickness: mm(gear.tipThickness), least: mm(pair.leastTipThickness * pair.module) };
  const ends = { wheel, active: mm(gear.activeCurvature), limit: mm(gear.limitCurvature) };
  const thickness = limitOutcome(pair, mesh, `tipThickness${wheel}`, words.tipThick(tip), words.tipThin(tip));
  if (isRing(pair, index)) {
    const gap = MARGINS.tipInterference(pair, mesh) * pair.module;
    return [
      thickness,
      limitOutcome(pair, mesh, 'interference2', words.ringClear(ends), words.ringInterference(ends)),
      limitOutcome(
        pair,
        mesh,
        'tipInterference',
        words.tipsClear({ gap: mm(gap) }),
        words.tipsCollide({ gap: mm(gap) }),
      ),
    ];
  }
  const clear = gear.undercut ? words.clearOfBase(ends) : words.clear(ends);
  const fault = gear.undercut ? words.pastBase(ends) : words.interference(ends);
  return [
    limitOutcome(pair, mesh, `undercut${wheel}`, words.notUndercut(shifts), words.undercut(shifts)),
    thickness,
    limitOutcome(pair, mesh, `interference${wheel}`, clear, fault),
  ];
}

function contactOutcomes(pair: GearPair, mesh: GearPairResults): Outcome[] {
  const nominal = { ratio: mesh.contactRatio, least: pair.leastContactRatio };
  const outcome = limitOutcome(pair, mesh, 'contactRatio', words.smooth(nominal), words.rough(nominal));
  if (mesh.usableContactRatio > mesh.contactRatio - IDENTITY_ERROR) return [outcome];
  const usable = { ...nominal, ratio: mesh.usableContactRatio };
  const passed = usable.ratio >= usable.least;
  return [outcome, { id: 'usableContactRatio', passed, message: (passed ? words.usable : words.unusable)(usable) }];
}

function identityOutcomes(pair: GearPair, mesh: GearPairResults): Outcome[] {
  const [pinion, wheel] = mesh.gears;
  const identity = (id: string, what: Message, left: number, right: number, error = IDENTITY_ERROR): Outcome => {
    const passed = Math.abs(left - right) <= error * pair.module;
    const sides = { what, left: mm(left, 6), right: mm(right, 6) };
    return { id, passed, message: passed ? words.agrees(sides) : words.differs(sides) };
  };
  const radii = (wheel.workingDiameter + (pair.internal ? -1 : 1) * pinion.workingDiameter) / 2;
  const [clearance, standard] = [Math.min(pinion.clearance, wheel.clearance), pair.rack.clearance * pair.module];
  const outcomes = [
    identity('centreDistance', words.centreDistanceIdentity(), radii, mesh.centreDistance),
    // The tips of an internal pair are not fitted to the clearance, which a shift only widens.
    pair.internal && clearance > standard
      ? {
          id: 'clearance',
          passed: true,
          message: words.wideClearance({ clearance: mm(clearance), least: mm(standard) }),
        }
      : identity('clearance', words.clearanceIdentity(), clearance, standard),
    identity('pitch', words.pitchIdentity(), pinion.workingThickness + wheel.workingThickness, mesh.workingPitch),
  ];
  if (pair.centreDistance === undefined) return outcomes;
  const what = words.givenCentreDistance();
  const given = identity('givenCentreDistance', what, mesh.centreDistance, pair.centreDistance, GIVEN_DISTANCE_ERROR);
  return [...outcomes, { ...given, key: 'centreDistance' }];
}

export function checkPair(pair: GearPair, mesh: GearPairResults, report: Report): void {
  const outcomes = [
    ...WHEELS.flatMap((wheel) => wheelOutcomes(pair, mesh, wheel)),
    ...contactOutcomes(pair, mesh),
    ...identityOutcomes(pair, mesh),
  ];
  for (const { id, passed, message, key = pair.shifts ? 'shifts' : 'teeth' } of outcomes)
    report.check({ id: `gearPair.${id}`, passed, message, path: ['gearPair', key], view: 'gears.mesh' });

  warnOfModule('gearPair', pair.module, report);
  const ring = mesh.gears[1];
  const nominal = nominalRingTip(pair, ring.shift);
  if (pair.internal && nominal < ring.baseDiameter) {
    const message = words.ringTipRaised({ nominal: mm(nominal, 5), base: mm(ring.baseDiameter, 5) });
    report.warn({ path: ['gearPair', 'teeth'], message });
  }
}
