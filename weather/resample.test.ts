import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resample } from './resample.ts';
import { mean } from './weather.fixture.ts';

const on = (values, interpolation, step, length, shift = 0) =>
  [...resample({ values: Float64Array.from(values), interpolation, shift }, 3600, { step, length })].map(
    (value) => +value.toFixed(9),
  );

test('instants are joined by straight lines, round the end of the period', () => {
  expect(on([10, 20, 0], 'linear', 1800, 6)).toEqual([5, 10, 15, 20, 10, 0]);
});

test('an interval mean fills the step that ends at its row, and no other', () => {
  expect(on([0, 60, 0], 'held', 1200, 9)).toEqual([0, 0, 0, 60, 60, 60, 0, 0, 0]);
});

test('a mean that is stamped at the start of its step moves on one row', () => {
  expect(on([1, 2, 3], 'held', 3600, 3, 3600)).toEqual([3, 1, 2]);
});

test('at a longer step an instant is the mean of the step centred on it', () => {
  expect(on([0, 8, 0, 0], 'linear', 7200, 2)).toEqual([4, 0]);
});

test('the mean is kept at any longer step, and interval means keep it at any step at all', () => {
  const day = fc.array(fc.nat(1000), { minLength: 24, maxLength: 24 });
  const property = fc.property(
    day,
    fc.constantFrom(1, 3, 5, 10, 32, 45, 1440),
    fc.nat(3600),
    (values, length, shift) => {
      for (const interpolation of length < 24 ? ['held', 'linear'] : ['held']) {
        expect(mean(on(values, interpolation, 86400 / length, length, shift))).toBeCloseTo(mean(values), 7);
      }
    },
  );
  fc.assert(property, { seed: 1 });
});
