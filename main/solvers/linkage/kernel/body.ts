import { TURN } from '#shared/geometry/angles';
import { ORIGIN, type Vec } from '#shared/geometry/vec';
import type { PointMotion } from '#shared/results/linkage';

/** Numbers in a saved state. */
export const STATE_SIZE = 9;

/**
 * A link with its present motion, which the kernel overwrites in place. The rates are analogues: derivatives by the
 * crank's angle. Multiply the first by ω and the second by ω² to get those of a crank that turns evenly.
 */
export class Body {
  /** The origin and the x axis. */
  x = 0;
  y = 0;
  angle = 0;
  cos = 1;
  sin = 0;
  vx = 0;
  vy = 0;
  omega = 0;
  ax = 0;
  ay = 0;
  epsilon = 0;

  constructor(
    readonly number: number,
    /** In the body's own axes, as is `centre`. */
    readonly points: ReadonlyMap<string, Vec>,
    readonly centre: Vec = ORIGIN,
    readonly mass = 0,
    readonly inertia = 0,
  ) {}

  turnTo(angle: number): void {
    this.angle = angle;
    this.cos = Math.cos(angle);
    this.sin = Math.sin(angle);
  }

  /** Adds whole turns to the angle, to bring it nearest to the given one. */
  unwind(near: number): void {
    this.angle += TURN * Math.round((near - this.angle) / TURN);
  }

  /** The motion of whichever point of the body is now at (x, y). */
  velocityX(y: number): number {
    return this.vx - this.omega * (y - this.y);
  }

  velocityY(x: number): number {
    return this.vy + this.omega * (x - this.x);
  }

  accelerationX(x: number, y: number): number {
    return this.ax - this.epsilon * (y - this.y) - this.omega * this.omega * (x - this.x);
  }

  accelerationY(x: number, y: number): number {
    return this.ay + this.epsilon * (x - this.x) - this.omega * this.omega * (y - this.y);
  }

  /** Where a point given in the body's own axes is now. */
  place([x, y]: Vec): Vec {
    return [this.x + this.cos * x - this.sin * y, this.y + this.sin * x + this.cos * y];
  }

  motionAt(p: Vec): PointMotion {
    const [x, y] = p;
    return { p, v: [this.velocityX(y), this.velocityY(x)], a: [this.accelerationX(x, y), this.accelerationY(x, y)] };
  }

  /** Of a point given in the body's own axes. */
  motionOf(point: Vec): PointMotion {
    return this.motionAt(this.place(point));
  }

  /** Moves on by a small turn of the crank, by Taylor's formula. */
  coast(turn: number): void {
    const half = turn / 2;
    this.x += (this.vx + this.ax * half) * turn;
    this.y += (this.vy + this.ay * half) * turn;
    this.turnTo(this.angle + (this.omega + this.epsilon * half) * turn);
    this.vx += this.ax * turn;
    this.vy += this.ay * turn;
    this.omega += this.epsilon * turn;
  }

  /** The same path, run the other way. */
  reverse(): void {
    this.vx = -this.vx;
    this.vy = -this.vy;
    this.omega = -this.omega;
  }

  save(states: Float64Array, slot: number): void {
    const at = slot * STATE_SIZE;
    states[at] = this.x;
    states[at + 1] = this.y;
    states[at + 2] = this.angle;
    states[at + 3] = this.vx;
    states[at + 4] = this.vy;
    states[at + 5] = this.omega;
    states[at + 6] = this.ax;
    states[at + 7] = this.ay;
    states[at + 8] = this.epsilon;
  }

  load(states: Float64Array, slot: number): void {
    const at = slot * STATE_SIZE;
    this.x = states[at] ?? 0;
    this.y = states[at + 1] ?? 0;
    this.turnTo(savedAngle(states, slot));
    this.vx = states[at + 3] ?? 0;
    this.vy = states[at + 4] ?? 0;
    this.omega = states[at + 5] ?? 0;
    this.ax = states[at + 6] ?? 0;
    this.ay = states[at + 7] ?? 0;
    this.epsilon = states[at + 8] ?? 0;
  }
}

export const savedAngle = (states: Float64Array, slot: number): number => states[slot * STATE_SIZE + 2] ?? 0;

export function snapshot(bodies: readonly Body[]): Float64Array {
  const states = new Float64Array(bodies.length * STATE_SIZE);
  bodies.forEach((body, slot) => body.save(states, slot));
  return states;
}

export function restore(bodies: readonly Body[], states: Float64Array): void {
  let slot = 0;
  for (const body of bodies) body.load(states, slot++);
}

export const numbersOf = (bodies: Iterable<Body>): number[] =>
  [...bodies].map((body) => body.number).toSorted((a, b) => a - b);
