import { rimsOf, SCHEMES, type Rims } from '#shared/gearing/schemes';
import { planetaryErrors as errors } from '#shared/messages/planetary/checks';
import type { PlanetaryResults, ToothSet } from '#shared/results/planetary';
import { ProjectError } from '#shared/results/problem';
import type { Planetary, Scheme } from '#shared/schema/planetary';
import type { Project } from '#shared/schema/project';
import { listing, type Message } from '#shared/text/message';
import { warnOfModule } from '../gear-pair/module';
import type { Solver } from '../solver';
import { checkTrain } from './checks';
import { blockingCondition, nearestTrain, searchTrains, type Request } from './search';
import { conditionsOf, heldCarrierRatio, trainRatio } from './train';

const DEFAULT_MODULE = 0.002;
/** Every other speed then reads as a percentage of the input's. */
const ASSUMED_SPEED = 100;

const faultAt = (key: keyof Planetary, message: Message): ProjectError =>
  new ProjectError({ path: ['planetary', key], message });

const teethOf = (scheme: Scheme, [z1, z2, z3, z4]: Rims): number[] =>
  scheme === 'simple' ? [z1, z2, z4] : [z1, z2, z3, z4];

/** The gear pair's share of an overall ratio, without its sign. */
function pairRatioOf({ gearPair }: Project): number {
  if (!gearPair) throw faultAt('overallRatio', errors.noPair());
  return gearPair.teeth[1] / gearPair.teeth[0];
}

function whyNone(request: Request): Message {
  const { scheme, ratio, planets, mostTeeth } = request;
  const reason = errors[blockingCondition(request)]({ planets, mostTeeth });
  const nearest = nearestTrain(request);
  if (!nearest) return errors.noTrainAtAll({ ratio, reason, planets, mostTeeth });
  const actual = trainRatio(scheme, nearest);
  // Enough tolerance, rounded up, to admit that train.
  const tolerance = Math.ceil(Math.abs(actual / ratio - 1) * 1e4) / 1e4;
  return errors.noTrain({ ratio, reason, nearest: actual, teeth: listing(teethOf(scheme, nearest)), tolerance });
}

function givenTrain({ scheme }: Planetary, teeth: readonly number[]): Rims {
  const rims = rimsOf(teeth);
  if (Math.min(...conditionsOf(scheme, rims, 1).coaxiality) <= 0) throw faultAt('teeth', errors.ringTooSmall());
  if (!Number.isFinite(trainRatio(scheme, rims))) throw faultAt('teeth', errors.standsStill());
  return rims;
}

function trainsOf(train: Planetary, ratio: number | undefined): [Rims, ...Rims[]] {
  if (train.teeth || ratio === undefined) return [givenTrain(train, train.teeth ?? [])];
  const request = { ...train, ratio };
  const [best, ...others] = searchTrains(request);
  if (!best) throw faultAt(train.ratio === undefined ? 'overallRatio' : 'ratio', whyNone(request));
  return [best, ...others];
}

function speedsOf(scheme: Scheme, rims: Rims, input: number): PlanetaryResults['speeds'] {
  const { second, carrierDrives } = SCHEMES[scheme];
  const output = input / trainRatio(scheme, rims);
  const [carrier, wheel] = carrierDrives ? [input, output] : [output, input];
  // Seen from the carrier, the fixed wheel turns at −ωH and drives the planet.
  const planetOnCarrier = (second * carrier * rims[3]) / rims[2];
  const planet = carrier + planetOnCarrier;
  return { input, output, carrier, wheels: teethOf(scheme, [wheel, planet, planet, 0]), planetOnCarrier };
}

/** An overall ratio describes the drive of the crank, so it fixes the input's speed. */
function inputOf(project: Project, train: Planetary, overallRatio?: number): [number, PlanetaryResults['speedSource']] {
  if (train.speed !== undefined) return [train.speed, 'given'];
  if (overallRatio === undefined || !project.linkage) return [ASSUMED_SPEED, 'assumed'];
  return [Math.abs(overallRatio * project.linkage.driver.speed), 'crank'];
}

function solveTrain(project: Project, train: Planetary): PlanetaryResults {
  const { scheme } = train;
  const requiredRatio = train.overallRatio === undefined ? train.ratio : train.overallRatio / pairRatioOf(project);
  const toothSet = (rims: Rims): ToothSet => {
    const [teeth, ratio] = [teethOf(scheme, rims), trainRatio(scheme, rims)];
    if (requiredRatio === undefined) return { teeth, ratio };
    const deviation = ratio / requiredRatio - 1;
    return { teeth, ratio, deviation: Math.abs(deviation) < 1e-12 ? 0 : deviation };
  };
  const [rims, ...others] = trainsOf(train, requiredRatio);
  const chosen = toothSet(rims);
  const overallRatio = train.overallRatio === undefined ? undefined : chosen.ratio * pairRatioOf(project);
  const module = train.module ?? project.gearPair?.module ?? DEFAULT_MODULE;
  const conditions = conditionsOf(scheme, rims, train.planets);
  const [input, speedSource] = inputOf(project, train, overallRatio);
  return {
    ...chosen,
    requiredRatio,
    overallRatio,
    heldCarrierRatio: heldCarrierRatio(scheme, rims),
    alternatives: others.map(toothSet),
    conditions,
    module,
    pitchDiameters: chosen.teeth.map((teeth) => teeth * module),
    carrierRadius: (conditions.coaxiality[0] * module) / 2,
    speedSource,
    speeds: speedsOf(scheme, rims, input),
  };
}

export const solvePlanetary: Solver = (project, report) => {
  const train = project.planetary;
  if (!train) return {};
  const planetary = solveTrain(project, train);
  checkTrain(train, planetary, report);
  if (train.module !== undefined) warnOfModule('planetary', train.module, report);
  return { planetary };
};
