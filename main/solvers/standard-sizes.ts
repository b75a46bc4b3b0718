import { RA20, roundUpTo } from '#shared/numerics/series';

const millimetres = (sizes: readonly number[]): number[] => sizes.map((size) => size / 1000);

/** Cylindrical shaft ends, GOST 12080. */
export const SHAFT_ENDS = millimetres([
  6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 36, 38, 40, 42, 45, 48, 50, 55, 60, 63, 65,
  70, 71, 75, 80, 85, 90, 95, 100, 110, 120, 125, 130, 140, 150, 160, 170, 180, 190, 200, 220, 240, 250, 260, 280, 300,
  320, 340, 360, 380, 400, 420, 440, 450, 460, 480, 500,
]);

/** Parallel keys, GOST 23360. */
export const KEY_LENGTHS = millimetres([
  6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200,
  220, 250, 280, 320, 360, 400, 450, 500,
]);

/** Hydraulic cylinders, GOST 6540: the main series of bores, and both series of rods. */
export const CYLINDER_BORES = millimetres([
  10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 320, 400, 500, 630, 800,
]);
export const CYLINDER_RODS = millimetres([
  4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180,
  200, 220, 250, 280, 320, 360, 400, 450, 500,
]);

/** Seamless tubes, GOST 8732. */
export const TUBE_WALLS = millimetres([
  2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 17, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56,
  60, 63, 70, 75,
]);

/** Gear modules, GOST 9563: both series. */
export const MODULES = millimetres([
  0.05, 0.055, 0.06, 0.07, 0.08, 0.09, 0.1, 0.11, 0.12, 0.14, 0.15, 0.18, 0.2, 0.22, 0.25, 0.28, 0.3, 0.35, 0.4, 0.45,
  0.5, 0.55, 0.6, 0.7, 0.8, 0.9, 1, 1.125, 1.25, 1.375, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8,
  9, 10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 55, 60, 70, 80, 90, 100,
]);

/** Rated outputs in watts, IEC 60072-1. */
export const MOTOR_POWERS = [
  60, 90, 120, 180, 250, 370, 550, 750, 1100, 1500, 2200, 3000, 4000, 5500, 7500, 11e3, 15e3, 18.5e3, 22e3, 30e3, 37e3,
  45e3, 55e3, 75e3, 90e3, 110e3, 132e3, 160e3, 200e3, 250e3, 315e3, 355e3, 400e3, 450e3, 500e3, 560e3, 630e3, 710e3,
  800e3, 900e3, 1e6,
];

/** The least of the sizes that is not below the value. Past their end, the next preferred number. */
export const standardSize = (value: number, sizes: readonly number[]): number =>
  sizes.find((size) => size >= value * (1 - 1e-9)) ?? roundUpTo(value, RA20);
