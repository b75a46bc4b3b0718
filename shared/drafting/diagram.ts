import type { Role } from '../drawing/shapes';
import type { ViewScale } from '../drawing/sheet';
import { boxOf, type Box } from '../geometry/box';
import type { Vec } from '../geometry/vec';
import { rich, type Rich } from '../text/rich';
import type { Translator } from '../text/translator';
import { inUnit, UNITS, type UnitId } from '../units/units';
import { arrow } from './arrows';
import type { Figure } from './figure';
import { scaleCaption } from './scales';
import { dot } from './symbols';
import { textWidth } from './text';

export type Interval = readonly [least: number, most: number];

export interface Axis {
  readonly symbol: Rich;
  /** The unit of the numbers along the axis. */
  readonly unit?: UnitId;
  readonly scale: ViewScale;
  /** In SI. The other axis crosses at 0, or at the end of the range that is nearer to 0. */
  readonly range: Interval;
  /** Whether round values are marked. By default they are, on the y axis only. */
  readonly ticks?: boolean;
}

export interface Ordinate {
  readonly x: number;
  readonly y: number;
  readonly name: Rich;
}

const AXIS_OVERRUN = 12;
const TICK = 1.2;
const LEAST_TICK_PITCH = 9;

/** The range of the values, with 0 in it. */
export function rangeOf(values: Iterable<number>): Interval {
  let [least, most] = [0, 0];
  for (const value of values) {
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return [least, most];
}

export const spanOf = ([least, most]: Interval): number => most - least;

const crossing = ({ range }: Axis): number => Math.min(Math.max(0, range[0]), range[1]);

function tickValues({ range, scale, unit }: Axis, leastPitch: number): number[] {
  const factor = unit ? UNITS[unit].factor : 1;
  const least = (leastPitch * scale.value) / factor;
  const decade = 10 ** Math.floor(Math.log10(least));
  const steps = unit === 'deg' && least > 10 ? [15, 30, 45, 60, 90, 180] : [1, 2, 5, 10].map((each) => each * decade);
  const pitch = (steps.find((step) => step >= least) ?? 360) * factor;
  const first = Math.ceil(range[0] / pitch - 1e-6);
  const count = Math.min(200, Math.floor(range[1] / pitch + 1e-6) - first + 1);
  return Array.from({ length: count }, (_, index) => (first + index) * pitch);
}

/** A pair of axes that cross at `origin`, and the means to draw SI values between them. */
export class Diagram {
  /** The part of the paper that the two ranges cover. */
  readonly box: Box;

  constructor(
    private readonly figure: Figure,
    private readonly t: Translator,
    readonly origin: Vec,
    readonly x: Axis,
    readonly y: Axis,
  ) {
    this.box = boxOf([this.at([x.range[0], y.range[0]]), this.at([x.range[1], y.range[1]])]);
    const { minX, minY, maxX, maxY } = this.box;
    figure.gauge({ box: this.box, origin, x: x.scale, y: y.scale });
    this.drawAxis(x, [minX, origin[1]], [maxX + AXIS_OVERRUN, origin[1]], [0.5, -1]);
    this.drawAxis(y, [origin[0], minY], [origin[0], maxY + AXIS_OVERRUN], [-1, 0]);
    if (x.ticks) this.drawTicks(x, (value) => this.at([value, crossing(y)]), [0, -1]);
    if (y.ticks ?? true) this.drawTicks(y, (value) => this.at([crossing(x), value]), [-1, 0]);
  }

  /** Where a pair of SI values lies on paper. */
  at(values: Vec): Vec {
    return [
      this.origin[0] + (values[0] - crossing(this.x)) / this.x.scale.value,
      this.origin[1] + (values[1] - crossing(this.y)) / this.y.scale.value,
    ];
  }

  curve(points: readonly Vec[], role: Role = 'thick'): void {
    this.figure.curve(
      points.map((point) => this.at(point)),
      role,
    );
  }

  /** Thin ordinates up to the curve, named across the x axis from it. Of crowded ones only some are named. */
  ordinates(ordinates: readonly Ordinate[]): void {
    const room = Math.max(...ordinates.map(({ name }) => textWidth(name))) + 2.5;
    const stride = Math.ceil((room * (ordinates.length - 1)) / (this.box.maxX - this.box.minX || 1)) || 1;
    ordinates.forEach(({ x, y, name }, index) => {
      const top = this.at([x, y]);
      const foot: Vec = [top[0], this.origin[1]];
      const value = this.y.unit ? this.t.amount(y, this.y.unit) : this.t.number(y);
      this.figure.means({ name: rich`${this.y.symbol} (${name})`, value }, () => this.figure.line(foot, top));
      if (index % stride !== 0) return;
      dot(this.figure, top);
      const onAxis = Math.abs(foot[0] - this.origin[0]) < 1;
      this.figure.label(name, foot, { toward: [onAxis ? -1 : 0, top[1] < foot[1] - 0.01 ? 1 : -1], gap: 1.2 });
    });
  }

  /** The scale of the ordinates beside the head of their axis, after the diagram's own title if it has one. */
  caption(title?: Rich): void {
    const scale = scaleCaption(this.y.scale, this.t);
    const at: Vec = [this.origin[0] + 2, this.box.maxY + AXIS_OVERRUN - 2];
    this.figure.label(title ? rich`${title},  ${scale}` : scale, at, {
      id: `${this.y.scale.id}-scale`,
      toward: [1, 0],
      gap: 3,
    });
  }

  private drawAxis({ symbol, unit, scale }: Axis, from: Vec, to: Vec, toward: Vec): void {
    arrow(this.figure, from, to, 'thin');
    const text = unit ? rich`${symbol}, ${this.t.unit(unit)}` : symbol;
    this.figure.label(text, to, { id: `${scale.id}-axis`, toward });
  }

  private drawTicks(axis: Axis, place: (value: number) => Vec, side: Vec): void {
    const text = (value: number): string => this.t.number(axis.unit ? inUnit(value, axis.unit) : value, 6);
    const widest = Math.max(0, ...tickValues(axis, LEAST_TICK_PITCH).map((value) => textWidth(text(value))));
    for (const value of tickValues(axis, side[0] === 0 ? widest + 6 : LEAST_TICK_PITCH)) {
      const [x, y] = place(value);
      const end: Vec = [x + side[0] * TICK, y + side[1] * TICK];
      if (value === 0 && axis === this.y) continue;
      this.figure.line([x, y], end);
      this.figure.label(text(value), end, { id: `${axis.scale.id}-tick`, toward: side, gap: 0.8, optional: true });
    }
  }
}
