import { RIGHT_ANGLE } from './angles';
import { cross, dot, perp, rotate, step, sub, type Vec } from './vec';

export interface Follower {
  readonly turn: 'ccw' | 'cw';
  /** The length of a rocker. A translating follower has none. */
  readonly arm?: number;
}

/** The cam's centre must lie on the `inward` side of this line. */
export interface LimitLine {
  readonly through: Vec;
  readonly inward: Vec;
}

export interface FollowerPoint {
  readonly at: Vec;
  /** The unit vector along which the point moves as the follower rises. */
  readonly heading: Vec;
  /** The tip of the velocity analog, turned 90° the way the cam turns. The normal is parallel to the ray to it. */
  readonly tip: Vec;
}

export const senseOf = (follower: Follower): 1 | -1 => (follower.turn === 'ccw' ? 1 : -1);

/** The roller's centre in axes where it starts from the origin along +y. A rocker's pivot is at (arm, 0). */
export function followerPoint(follower: Follower, displacement: number, velocityAnalog: number): FollowerPoint {
  const { arm } = follower;
  const heading: Vec = arm === undefined ? [0, 1] : [Math.sin(displacement), Math.cos(displacement)];
  const at: Vec = arm === undefined ? [0, displacement] : [arm * (1 - heading[1]), arm * heading[0]];
  return { at, heading, tip: step(at, perp(heading), senseOf(follower) * velocityAnalog * (arm ?? 1)) };
}

/** One of the two lines through the tip that make the allowed pressure angle with the heading. */
export const limitLine = ({ tip, heading }: FollowerPoint, limit: number, side: 1 | -1): LimitLine => ({
  through: tip,
  inward: rotate(heading, side * (RIGHT_ANGLE + limit)),
});

/** Negative on the line's permitted side. */
export const depthOutside = (line: LimitLine, point: Vec): number => dot(sub(line.through, point), line.inward);

/** None if the lines are parallel. */
export function meetingOf(a: LimitLine, b: LimitLine): Vec[] {
  const sine = cross(a.inward, b.inward);
  return Math.abs(sine) < 1e-12 ? [] : [step(a.through, perp(a.inward), depthOutside(b, a.through) / sine)];
}
