import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findMaximum, findMinimum, refinePeak } from '#shared/numerics/extremum';
import { interpolate } from '#shared/numerics/interpolation';
import { integrate } from '#shared/numerics/quadrature';
import { findRoot, findRoots } from '#shared/numerics/roots';
import { RA20, RA40, roundDownTo, roundUpTo } from '#shared/numerics/series';

test('a root is found to the last digits, also at a jump or a flat crossing', () => {
  fc.assert(
    fc.property(fc.double({ min: -0.9, max: 1.9, noNaN: true }), (root) => {
      expect(findRoot((x) => Math.expm1(x - root), -1, 2)).toBeCloseTo(root, 13);
      expect(findRoot((x) => (x < root ? 5 : -0.001), -1, 2)).toBeCloseTo(root, 13);
      expect(findRoot((x) => (x - root) ** 9, -1, 2)).toBeCloseTo(root, 13);
    }),
  );
});

test('a bracket without a change of sign is refused', () => {
  expect(() => findRoot(Math.exp, 0, 1)).toThrow(RangeError);
});

test('all roots are found in order', () => {
  expect(findRoots(Math.sin, 1, 10, 20).map((x) => +(x / Math.PI).toFixed(12))).toEqual([1, 2, 3]);
});

test('extrema are found between samples and at the ends', () => {
  expect(findMaximum((x) => x * Math.exp(-x), 0, 7, 10).value).toBeCloseTo(1 / Math.E, 14);
  expect(findMinimum(Math.cos, 0, 2, 10)).toEqual({ at: 2, value: Math.cos(2) });
});

test('the higher of two peaks wins although its samples are lower', () => {
  const peaks = (x) => Math.max(1 - (x - 2) ** 2, 1.1 - (x - 6.5) ** 2);
  expect(findMaximum(peaks, 0, 10, 10).at).toBeCloseTo(6.5, 6);
});

test('quadrature is exact for the fifth degree and converges beyond', () => {
  expect(integrate((x) => 6 * x ** 5, 1, 2)).toBeCloseTo(63, 12);
  expect(integrate(Math.sin, 0, Math.PI, 30)).toBeCloseTo(2, 11);
});

test('a table is linear between rows, steps at a repeated x and holds beyond its ends', () => {
  const rows = [
    [0, 1],
    [2, 5],
    [2, -1],
    [3, 0],
  ];
  expect([-1, 1, 2, 2.5, 9].map((x) => interpolate(rows, x))).toEqual([1, 3, -1, -0.5, 0]);
});

test('values round to a series in any decade', () => {
  expect([0.0304, 0.1 + 0.2, 96].map((x) => roundUpTo(x, RA40))).toEqual([0.032, 0.3, 100]);
  expect([0.0139, 0.014, 0.99].map((x) => roundDownTo(x, RA20))).toEqual([0.012, 0.014, 0.9]);
});

test('a sampled peak is refined in a few steps if it is smooth, and found at a corner too', () => {
  const samplesOf = (f) => [0, -0.035, 0.035].map((at) => ({ at, value: f(at) }));
  for (let peak = -0.0169; peak < 0.017; peak += 0.0013) {
    let calls = 0;
    const smooth = (x) => (calls++, Math.cos(x - peak) + 0.2 * (x - peak) ** 3);
    expect(refinePeak(smooth, ...samplesOf(smooth)).at).toBeCloseTo(peak, 5);
    expect(calls).toBeLessThan(10);
    const corner = (x) => -Math.abs(x - peak);
    expect(refinePeak(corner, ...samplesOf(corner)).value).toBeCloseTo(0, 6);
  }
});

test('a peak at an end of the range, or within the first or last step, is found', () => {
  for (const peak of [-0.2, 0, 1e-4, 0.01, 0.049, 0.951, 0.9999, 1, 1.3]) {
    const found = findMaximum((x) => Math.cos(x - peak), 0, 1, 10);
    expect(found.at).toBeCloseTo(Math.min(Math.max(peak, 0), 1), 6);
  }
});
