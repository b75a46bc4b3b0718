export type Vec = readonly [x: number, y: number];

export const ORIGIN: Vec = [0, 0];

export const add = (a: Vec, b: Vec): Vec => [a[0] + b[0], a[1] + b[1]];
export const sub = (a: Vec, b: Vec): Vec => [a[0] - b[0], a[1] - b[1]];
export const mul = (a: Vec, factor: number): Vec => [a[0] * factor, a[1] * factor];
export const neg = (a: Vec): Vec => [-a[0], -a[1]];
export const dot = (a: Vec, b: Vec): number => a[0] * b[0] + a[1] * b[1];
export const cross = (a: Vec, b: Vec): number => a[0] * b[1] - a[1] * b[0];
export const norm = (a: Vec): number => Math.sqrt(a[0] * a[0] + a[1] * a[1]);
export const distance = (a: Vec, b: Vec): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const angleOf = (a: Vec): number => Math.atan2(a[1], a[0]);
export const sum = (vectors: readonly Vec[]): Vec => vectors.reduce(add, ORIGIN);
export const centroid = (points: readonly Vec[]): Vec => mul(sum(points), 1 / points.length);

/** A quarter turn anticlockwise. */
export const perp = (a: Vec): Vec => [-a[1], a[0]];

/** The point `amount` times `direction` away from `from`. */
export const step = (from: Vec, direction: Vec, amount: number): Vec => [
  from[0] + direction[0] * amount,
  from[1] + direction[1] * amount,
];

export const lerp = (a: Vec, b: Vec, share: number): Vec => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];
export const midpoint = (a: Vec, b: Vec): Vec => lerp(a, b, 0.5);

export const polar = (radius: number, angle: number, centre: Vec = ORIGIN): Vec => [
  centre[0] + radius * Math.cos(angle),
  centre[1] + radius * Math.sin(angle),
];

export function rotate(a: Vec, angle: number): Vec {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return [a[0] * cos - a[1] * sin, a[0] * sin + a[1] * cos];
}

/** A zero vector has no direction and gives +x, so that no NaN reaches a sheet. */
export function unit(a: Vec): Vec {
  const length = norm(a);
  return length === 0 ? [1, 0] : mul(a, 1 / length);
}
