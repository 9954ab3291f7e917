import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkedCode, solver } from './support.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const countsUpTo = (max) =>
  fc.array(fc.integer({ min: 0, max }), { minLength: 2, maxLength: 10 }).filter(sum);
const OPTIONS = fc.constantFrom({}, { kind: 'alphabetic' }, { method: 'paper' });
const withoutCosts = ({ cost, lowerBound, ...rest }) => rest;

test.each([
  ['divided by their total', 1e6, (count, total) => count / total],
  ['times the total’s inverse', 1e6, (count, total) => count * (1 / total)],
  ['as percentages', 1e4, (count, total) => (count / total) * 100],
])('counts %s give the results of the counts', (_name, most, shareOf) => {
  const check = (counts, options, maxOnes) => {
    const total = sum(counts);
    const weights = counts.map((count) => shareOf(count, total));
    const [whole, shares] = [counts, weights].map((list) => ({ weights: list, ...options }));
    const code = solver.buildCode({ ...whole, maxOnes });
    const same = checkedCode({ ...shares, maxOnes });
    expect(withoutCosts(same)).toEqual(withoutCosts(code));
    expect(same.lowerBound / shareOf(code.lowerBound, total)).toBeCloseTo(1, 14);
    expect(solver.tradeOff(shares).map(withoutCosts)).toEqual(
      solver.tradeOff(whole).map(withoutCosts),
    );
  };
  const counts = fc.oneof(countsUpTo(6), countsUpTo(most));
  const property = fc.property(counts, OPTIONS, fc.integer({ min: 1, max: 3 }), check);
  fc.assert(property, { seed: 3, numRuns: 400 });
});

test('rounding breaks no tie of the trade-off', () => {
  const check = (counts, options, unit) => {
    const pointsOf = (weights) =>
      solver.tradeOff({ weights, ...options }).map(({ maxOnes, optimal }) => [maxOnes, optimal]);
    expect(pointsOf(counts.map((count) => count * unit))).toEqual(pointsOf(counts));
  };
  const units = fc.constantFrom(Math.E, Math.SQRT2 * 1e-9, Math.PI * 1e20);
  fc.assert(fc.property(countsUpTo(6), OPTIONS, units, check), {
    seed: 4,
    numRuns: 400,
  });
});

test.each([{ method: 'paper' }, { kind: 'alphabetic' }])(
  'a bound holds for rounded weights: %j',
  (options) => {
    const weights = [9e15, ...Array.from({ length: 199 }, (_, i) => 1 + (i % 3))];
    const code = checkedCode({ weights, maxOnes: 2, ...options });
    // The heavy symbol takes the 0, and the others share the 1 and the one 1 that is left.
    const rest = solver.buildCode({ weights: weights.slice(1), maxOnes: 1, ...options });
    const best = options.kind ? 9e15 + sum(weights.slice(1)) + rest.cost : 9000000000005361;
    expect(code.rounded).toBe(true);
    expect(code.lowerBound).toBeLessThanOrEqual(best);
    expect(code.lowerBound / best).toBeCloseTo(1, 10);
  },
);
