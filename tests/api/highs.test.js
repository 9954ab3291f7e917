// The objectives that count ones, the frontier and a costly 0, against HiGHS.

import { expect, test } from 'vitest';
import { costlyZeroRequest } from '../costlyZero.js';
import { integerMinimum } from '../integerProgram.js';
import { FAMILIES, seeded, weightsOf } from '../weights.js';
import { checkedCode, onesIn, solver } from './support.js';

const families = Object.keys(FAMILIES);
const SPARE_LEVELS = 3; // HiGHS may go this much deeper than our tree

// These are small enough that HiGHS's tolerances cannot hide a whole unit.
const smallWeights = (weights) => Array.from(weights, (weight) => Math.ceil(weight ** 0.3));
const levelsFor = (codewords) => Math.max(...codewords.map((word) => word.length)) + SPARE_LEVELS;
const costing = (zero, one, budget) => ({
  minimize: 'outcome-cost',
  outcomeCosts: { zero, one, budget },
});

function expectAgreement(request) {
  const code = checkedCode(request);
  const { weights, minimize, outcomeCosts } = request;
  const ones = code.codewords.reduce((sum, word, i) => sum + weights[i] * onesIn(word), 0);
  const expected = { proven: true, cost: code.cost };
  if (minimize === 'length-then-ones') expected.ones = ones;
  if (minimize === 'outcome-cost') {
    expected.cost = outcomeCosts.zero * (code.cost - ones) + outcomeCosts.one * ones;
  }
  expect(code.optimal).toBe(true);
  expect(integerMinimum(request, levelsFor(code.codewords))).toMatchObject(expected);
}

const thenOnes = { minimize: 'length-then-ones' };
const VARIANTS = [
  { maxOnes: 2, ...thenOnes },
  { maxOnes: 3, maxLength: 8, ...thenOnes },
  { maxOnes: 4, outcomeCosts: { zero: 2, one: 1, budget: 13 }, ...thenOnes },
  { maxOnes: 3, ...costing(1, 3) },
  { maxOnes: 3, ...costing(3, 2, 21) },
  { maxLength: 7, ...costing(0, 1) },
  { maxOnes: 3, ...costing(1, 0) },
  { maxLength: 7, ...costing(2, 5) },
];

test.each(families.flatMap((family) => VARIANTS.map((variant, seed) => [family, variant, seed])))(
  'HiGHS agrees on 30 %s weights with %j',
  (family, variant, seed) => {
    const random = seeded(seed);
    const weights = smallWeights(weightsOf(family, 30, seed));
    const someZeros = weights.map((weight) => (random() < 0.2 ? 0 : weight));
    expectAgreement({ weights: seed % 2 === 0 ? weights : someZeros, ...variant });
  },
);

test.each(Array.from({ length: 20 }, (_, seed) => seed))(
  'HiGHS agrees on a costly 0 with a budget and D, seed %i',
  (seed) => {
    const request = costlyZeroRequest(seed, [128, 256]);
    expectAgreement({ ...request, weights: smallWeights(request.weights) });
  },
);

test('HiGHS finds no code below an edge of the frontier', () => {
  const request = { weights: smallWeights(weightsOf('log-normal', 14)), maxOnes: 3 };
  const corners = solver.frontier(request);
  expect(corners.length).toBeGreaterThan(8);
  corners.slice(1).forEach((right, i) => {
    const zero = corners[i].ones - right.ones;
    const one = zero + right.cost - corners[i].cost;
    expect(integerMinimum({ ...request, ...costing(zero, one) }, 13)).toMatchObject({
      proven: true,
      cost: zero * (right.cost - right.ones) + one * right.ones,
    });
  });
});
