import { radians } from '#shared/geometry/angles';
import { norm } from '#shared/geometry/vec';
import { refinePeak, type Extremum } from '#shared/numerics/extremum';
import { evenSteps, neighbours, total } from '#shared/numerics/sequences';
import type { ForceCycle, FrictionLosses, Peak } from '#shared/results/forces';
import type { Friction } from '#shared/schema/forces';
import { appliedAt, type Machine } from './applied';
import { forceIn, frictionIn, type Bearing } from './reactions';
import { staticsOf } from './statics';

interface Sample {
  readonly travel: number;
  readonly omega: number;
  readonly balancingMoment: number;
  /** These two in the order of the bearings. */
  readonly reactions: readonly number[];
  readonly losses: readonly number[];
}

type Reading = (sample: Sample) => number;

const LONGEST_STEP = radians(2);
/** Far enough from a break for the direction of a stroke to be plain. */
const ASIDE = 1e-7;
const MOST_CURVE_POINTS = 1500;

/** Even steps between each two breaks of the loads, stopping just short of them. */
function travelsOf({ loading }: Machine): number[] {
  return neighbours([0, ...loading.breaks(), loading.cycle])
    .filter(([from, to]) => to - from > 4 * ASIDE)
    .flatMap(([from, to]) => evenSteps(from + ASIDE, to - ASIDE, Math.ceil((to - from) / LONGEST_STEP)));
}

/** The forces over one whole cycle. */
export class Cycle {
  private readonly sampleAt: (travel: number) => Sample;
  private readonly samples: readonly Sample[];

  constructor(
    private readonly machine: Machine,
    private readonly bearings: readonly Bearing[],
    friction: Friction | undefined,
  ) {
    const balance = staticsOf(machine);
    this.sampleAt = (travel) => {
      const applied = appliedAt(machine, travel);
      const equilibrium = balance(applied);
      const reactions = bearings.map((bearing) => norm(forceIn(equilibrium, bearing)));
      const losses = friction
        ? bearings.map((each, index) => frictionIn(friction, each, reactions[index] ?? 0).power)
        : [];
      return { travel, omega: applied.motion.omega, balancingMoment: equilibrium.balancingMoment, reactions, losses };
    };
    this.samples = travelsOf(machine).map(this.sampleAt);
  }

  forces(): ForceCycle {
    const { cycle } = this.machine.loading;
    const moment: Reading = (sample) => sample.balancingMoment;
    const least = this.peakOf((sample) => -moment(sample));
    const stride = Math.ceil(this.samples.length / MOST_CURVE_POINTS);
    const shown = this.samples.filter((_, index, all) => index % stride === 0 || index === all.length - 1);
    return {
      cycle,
      peaks: this.byPair((index) => this.peakOf(({ reactions }) => reactions[index] ?? 0)),
      balancingMoment: {
        min: { ...least, value: -least.value },
        max: this.peakOf(moment),
        mean: this.integral(moment) / cycle,
      },
      detail: {
        travel: shown.map(({ travel }) => travel),
        reactions: this.byPair((index) => shown.map(({ reactions }) => reactions[index] ?? 0)),
        balancingMoment: shown.map(moment),
      },
    };
  }

  friction(): FrictionLosses {
    const period = this.integral(({ omega }) => 1 / omega);
    const losses = this.byPair((index) => this.integral((at) => (at.losses[index] ?? 0) / at.omega) / period);
    const totalLoss = total(Object.values(losses));
    // Over a cycle the weights and the inertia forces do no work, so the crank's work is that of the loads.
    const work = this.machine.mechanism.sense * this.integral((sample) => sample.balancingMoment);
    const works = Math.abs(work) > 1e-3 * this.integral((sample) => Math.abs(sample.balancingMoment));
    const loadPower = works ? work / period : 0;
    const efficiency = loadPower > 0 ? loadPower / (loadPower + totalLoss) : 1 + totalLoss / loadPower;
    return { losses, totalLoss, loadPower, ...(works && { efficiency }) };
  }

  private byPair<Value>(valueOf: (index: number) => Value): Record<string, Value> {
    return Object.fromEntries(this.bearings.map(({ key }, index) => [key, valueOf(index)]));
  }

  /** By the trapezoid rule, over the crank's travel. */
  private integral(read: Reading): number {
    return total(neighbours(this.samples).map(([a, b]) => ((read(a) + read(b)) / 2) * (b.travel - a.travel)));
  }

  private peakOf(read: Reading): Peak {
    const values = this.samples.map(read);
    const index = values.indexOf(values.reduce((greatest, each) => Math.max(greatest, each)));
    const sampled = (at: number): Extremum => ({ at: this.samples[at]?.travel ?? 0, value: values[at] ?? 0 });
    const highest = sampled(index);
    // A neighbour across a break lies on another curve.
    const [before, after] = [index - 1, index + 1].map((at) =>
      this.samples[at] && Math.abs(sampled(at).at - highest.at) > 3 * ASIDE ? sampled(at) : undefined,
    );
    const { at, value } = refinePeak((travel) => read(this.sampleAt(travel)), highest, before, after);
    return { value, travel: at };
  }
}
