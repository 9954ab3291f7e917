import { expect, test } from 'vitest';
import { weightsOf } from '../weights.js';
import { checkedCode, failureOf, onesIn, solver } from './support.js';

test.each([
  ['buildCode', undefined, 'invalid-input', 'must be an object'],
  ['buildCode', { weights: [] }, 'invalid-input', 'no symbols'],
  ['buildCode', { weights: '1,2' }, 'invalid-input', 'array of numbers'],
  ['buildCode', { weights: [1, -2] }, 'invalid-input', 'Weight 2 is negative'],
  ['buildCode', { weights: [1, 2, Number.NaN] }, 'invalid-input', 'Weight 3 is not a number'],
  ['buildCode', { weights: [1, '2'] }, 'invalid-input', 'Weight 2 must be a number'],
  ['buildCode', { weights: [Infinity, 1] }, 'invalid-input', 'Weight 1 is infinite'],
  ['buildCode', { weights: [0, 0] }, 'invalid-input', 'Every weight is 0'],
  ['buildCode', { weights: [1, 1], maxOnes: 0 }, 'infeasible', 'limit on ones to 1'],
  ['buildCode', { weights: [1, 1], maxOnes: 1.5 }, 'invalid-input', 'maxOnes'],
  ['buildCode', { weights: [1, 1], kind: 'huffman' }, 'invalid-input', '"huffman"'],
  ['buildCode', { weights: [1, 1], timeLimitMs: -1 }, 'invalid-input', 'timeLimitMs'],
  ['buildCode', { weights: [1, 1], outcomeCosts: { zero: 1 } }, 'invalid-input', 'cost of a 1'],
  ['buildCode', { weights: [1e308, 1e308, 1e308] }, 'too-large', 'floating-point'],
  ['tradeOff', { weights: [0] }, 'invalid-input', 'Every weight is 0'],
  ['checkLengths', { lengths: [], maxOnes: 1 }, 'invalid-input', 'no lengths'],
  ['checkLengths', { lengths: [1, -1], maxOnes: 1 }, 'invalid-input', 'Length 2'],
  ['checkLengths', { lengths: [0, 0] }, 'invalid-input', 'Every length is 0'],
  ['checkLengths', { lengths: [1, 2.5], maxOnes: 1 }, 'invalid-input', 'Length 2'],
  ['checkLengths', { lengths: [1, 1e12], maxOnes: 1 }, 'too-large', 'Length 2'],
  ['searchGame', { n: 0, maxOnes: 1 }, 'invalid-input', 'n must be'],
  ['searchGame', { n: 2, maxOnes: 0 }, 'infeasible', '“No”. Raise the limit to 1'],
  ['searchGame', { n: 1e15 + 1, maxOnes: 9 }, 'too-large', '1,000,000,000,000,000'],
  ['playGame', { n: 2, maxOnes: 1, answers: '00' }, 'invalid-input', 'too many answers'],
  ['playGame', { n: 9, maxOnes: 1, answers: '0y' }, 'invalid-input', 'Answer 2'],
])('%s(%j) is refused, and the solver lives on', (call, request, code, words) => {
  const failure = failureOf(() => solver[call](request));
  expect(failure).toEqual({ code, message: expect.stringContaining(words) });
  expect(solver.buildCode({ weights: [2, 1, 1] }).cost).toBe(6);
});

test('a lone symbol gets one bit', () => {
  expect(solver.buildCode({ weights: [3], maxOnes: 0 })).toEqual({
    codewords: ['0'],
    cost: 3,
    averageLength: 1,
    optimal: true,
    lowerBound: 3,
    rounded: false,
  });
  const outcomeCosts = { zero: 5, one: 1, budget: 2 };
  expect(solver.buildCode({ weights: [3], outcomeCosts }).codewords).toEqual(['1']);
});

test.each([
  ['probabilities that sum to 1.0002', [0.5002, 0.25, 0.125, 0.125], 1.7502, false],
  ['tenths', [0.1, 0.2, 0.3, 0.4], 1.9, false],
  ['thirds', [1 / 3, 1 / 3, 1 / 3], 5 / 3, false],
  ['1e-300 beside 1', [1e-300, 1, 1e-300], 1, true],
  ['a total past 2³²', [2 ** 40, 2 ** 40 + 1, 3], 3 * 2 ** 40 + 7, false],
])('%s', (_name, weights, cost, rounded) => {
  const code = checkedCode({ weights, maxOnes: 2 });
  expect(code).toMatchObject({ rounded, optimal: true });
  expect(code.cost).toBeCloseTo(cost, 14);
});

test('typed arrays are taken, and left as they were', () => {
  const weights = Uint8Array.of(45, 13, 12, 16, 9, 5);
  expect(solver.buildCode({ weights }).cost).toBe(224);
  expect(solver.buildCode({ weights: BigInt64Array.from(weights, BigInt) }).cost).toBe(224);
  expect([...weights]).toEqual([45, 13, 12, 16, 9, 5]);
});

test.each(['prefix', 'alphabetic'])('out of time, a %s code still comes, with a bound', (kind) => {
  const request = { weights: weightsOf('zipf', 900), kind, maxOnes: 3 };
  const hurried = checkedCode({ ...request, timeLimitMs: 0 });
  const best = checkedCode(request);
  expect(hurried.optimal).toBe(false);
  expect(hurried.lowerBound).toBeLessThanOrEqual(best.cost);
  expect(hurried.cost).toBeGreaterThanOrEqual(best.cost);
});

test('a repeated cost does not end the trade-off', () => {
  const curve = solver.tradeOff({ weights: [4, 4, 3, 2, 1, 1, 5, 5], kind: 'alphabetic' });
  expect(curve.map(({ maxOnes, cost }) => [maxOnes, cost])).toEqual([
    [1, 106],
    [2, 72],
    [3, 72],
    [4, 71],
  ]);
});

test('the trade-off works where the codewords would be too large', () => {
  const n = 50_000;
  const weights = new Float64Array(n).fill(1);
  expect(failureOf(() => solver.buildCode({ weights, maxOnes: 1 })).code).toBe('too-large');
  expect(solver.tradeOff({ weights })[0]).toMatchObject({
    cost: (n * (n + 1)) / 2 - 1,
    optimal: true,
  });
});

test('two eggs find each of 100 floors in 14 drops', () => {
  for (let secret = 1; secret <= 101; secret++) {
    let at = solver.playGame({ n: 101, maxOnes: 2 });
    while (at.low < at.high) {
      at = solver.playGame({
        n: 101,
        maxOnes: 2,
        answers: at.answers + (secret > at.threshold ? 0 : 1),
      });
    }
    expect(at.low).toBe(secret);
    expect(at.answers.length).toBeLessThanOrEqual(14);
    expect(onesIn(at.answers)).toBeLessThanOrEqual(2);
  }
});

test('with one No, comparisons count upward', () => {
  const strategy = solver.averageStrategy({ weights: [1, 2, 9], kind: 'alphabetic', maxOnes: 1 });
  expect(strategy).toMatchObject({ codewords: ['1', '01', '00'], cost: 23 });
});
