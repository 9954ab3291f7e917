// How the package offers the objectives and the frontier. The core's tests check the optima.

import { describe, expect, test } from 'vitest';
import { weightsOf } from '../weights.js';
import { failureOf, solver } from './support.js';

const WIND = [12, 9, 10, 11, 14, 16, 15, 13];
const TEMPERATURES = [2, 3, 4, 6, 7, 9, 10, 11, 11, 10, 9, 7, 5, 3, 2, 1];
const thenOnes = { minimize: 'length-then-ones' };
const costing = (zero, one, budget) => ({
  minimize: 'outcome-cost',
  outcomeCosts: { zero, one, budget },
});

function totalsOf(weights, codewords) {
  const sum = (size) => weights.reduce((all, weight, i) => all + weight * size(codewords[i]), 0);
  return { cost: sum((word) => word.length), ones: sum((word) => word.replaceAll('0', '').length) };
}

describe('minimize', () => {
  test('each objective adds only its own fields to the result', () => {
    const request = { weights: TEMPERATURES, maxOnes: 2 };
    const plain = solver.buildCode(request);
    const added = (change) =>
      Object.keys(solver.buildCode({ ...request, ...change })).filter((key) => !(key in plain));
    expect(Object.keys(plain)).toEqual([
      'codewords',
      'cost',
      'averageLength',
      'optimal',
      'lowerBound',
      'rounded',
    ]);
    expect(solver.buildCode({ ...request, minimize: 'length' })).toEqual(plain);
    expect(added(thenOnes)).toEqual(['ones']);
    expect(added(costing(1, 2))).toEqual(['ones', 'outcomeCost']);
  });

  test('the bound is on the total cost, or on the outcome cost if that is the objective', () => {
    const request = { weights: TEMPERATURES, maxOnes: 2 };
    expect(solver.buildCode({ ...request, ...thenOnes })).toMatchObject({
      cost: 391,
      ones: 156,
      lowerBound: 391,
      optimal: true,
    });
    const code = solver.buildCode({ ...request, ...costing(1, 5) });
    expect(code).toMatchObject({ outcomeCost: 933, lowerBound: 933, optimal: true });
    expect(code).toMatchObject(totalsOf(TEMPERATURES, code.codewords));
  });

  test('a budget is optional, and binds if it is given', () => {
    const weights = [8, 4, 2, 1];
    expect(solver.buildCode({ weights: [1, 1, 1, 1, 1, 1], ...costing(1, 4) }).outcomeCost).toBe(
      35,
    );
    expect(solver.buildCode({ weights, ...costing(1, 2) }).outcomeCost).toBe(36);
    expect(solver.buildCode({ weights, ...costing(1, 2, 4) }).outcomeCost).toBe(38);
    expect(failureOf(() => solver.buildCode({ weights, ...costing(1, 2, 3) })).code).toBe(
      'infeasible',
    );
  });

  test('an alphabetic code stays exact where its costs need more than 64 bits', () => {
    const small = solver.buildCode({ weights: WIND, kind: 'alphabetic', ...thenOnes });
    const weights = WIND.map((weight) => weight * 1e12 + 1);
    const large = solver.buildCode({ weights, kind: 'alphabetic', ...thenOnes });
    expect(large).toMatchObject({
      optimal: true,
      rounded: false,
      ...totalsOf(weights, large.codewords),
    });
    expect(totalsOf(WIND, large.codewords)).toEqual({ cost: small.cost, ones: small.ones });
  });

  test.each(['prefix', 'alphabetic'])('the other calls follow it for %s codes', (kind) => {
    const request = { weights: TEMPERATURES, kind, ...costing(1, 3) };
    const { outcomeCost } = solver.buildCode({ ...request, maxOnes: 2 });
    expect(solver.tradeOff(request)[1]).toMatchObject({ maxOnes: 2, outcomeCost });
    const weights = kind === 'prefix' ? TEMPERATURES : TEMPERATURES.toReversed();
    expect(solver.averageStrategy({ ...request, weights, maxOnes: 2 }).outcomeCost).toBe(
      outcomeCost,
    );
  });

  test.each([
    [{ minimize: 'ones' }, 'minimize must be "length", "length-then-ones" or "outcome-cost"'],
    [{ minimize: 'outcome-cost' }, 'give outcomeCosts'],
    [costing(1, 0.5), 'The cost of a 1 must be a whole number'],
    [{ ...thenOnes, outcomeCosts: { zero: 1, one: 2 } }, 'The budget must be a whole number'],
    [{ ...thenOnes, method: 'paper' }, "The paper's shortcut minimizes only the length"],
  ])('%j is refused', (change, message) => {
    for (const call of [solver.buildCode, solver.tradeOff]) {
      expect(failureOf(() => call({ weights: WIND, ...change }))).toEqual({
        code: 'invalid-input',
        message: expect.stringContaining(message),
      });
    }
  });
});

describe('frontier', () => {
  const request = { weights: WIND, maxOnes: 2 };

  test('the corners of the wind table', () => {
    const corners = solver.frontier(request);
    expect(corners.map(({ cost, ones }) => `${cost},${ones}`).join(' ')).toBe(
      '303,129 305,125 315,115 335,105 362,96 374,93 414,85 420,84',
    );
    expect(corners[0]).toEqual({
      cost: 303,
      ones: 129,
      averageLength: 3.03,
      averageOnes: 1.29,
      optimal: true,
      rounded: false,
      outcomeCosts: { zero: 3, one: 4 },
    });
  });

  test.each(['prefix', 'alphabetic'])(
    '%s: the codewords and the costs of a corner reach it',
    (kind) => {
      const limits = { weights: TEMPERATURES, kind, maxOnes: 3, maxLength: 9 };
      const corners = solver.frontier({ ...limits, withCodewords: true });
      expect(corners.length).toBeGreaterThan(5);
      for (const { cost, ones, codewords, outcomeCosts } of corners) {
        expect(totalsOf(TEMPERATURES, codewords)).toEqual({ cost, ones });
        expect(
          solver.buildCode({ ...limits, minimize: 'outcome-cost', outcomeCosts }),
        ).toMatchObject({ cost, ones });
      }
    },
  );

  test('a lone symbol has one corner', () => {
    expect(solver.frontier({ weights: [3], withCodewords: true })).toMatchObject([
      { cost: 3, ones: 0, optimal: true, codewords: ['0'] },
    ]);
  });

  test('onCorners sees the list grow, and an exception from it cancels the work', () => {
    const sizes = [];
    const onCorners = (found) => {
      if (sizes.push(found.length) === 4) throw new Error('Enough');
    };
    expect(() => solver.frontier({ ...request, onCorners })).toThrow('Enough');
    expect(sizes).toEqual([1, 2, 3, 4]);
    expect(solver.frontier(request)).toHaveLength(8);
  });

  test('a list that the time limit cut short does not look complete', () => {
    const corners = solver.frontier({ ...request, timeLimitMs: 0 });
    expect(corners.length).toBeGreaterThan(0);
    expect(corners.at(-1).optimal).toBe(false);
  });

  test.each([[{ onCorners: 1 }], [{ withCodewords: 'yes' }], [{ method: 'paper' }]])(
    '%j is refused',
    (change) => {
      expect(failureOf(() => solver.frontier({ ...request, ...change })).code).toBe(
        'invalid-input',
      );
    },
  );
});

test.each([{}, thenOnes, costing(1, 4)])(
  'a large alphabetic code respects the time limit: %j',
  (objective) => {
    const code = solver.buildCode({
      weights: weightsOf('zipf', 50_000),
      kind: 'alphabetic',
      timeLimitMs: 0,
      ...objective,
    });
    const value = code.outcomeCost ?? code.cost;
    expect(code.optimal).toBe(false);
    expect(code.lowerBound).toBeLessThan(value);
    expect(code.lowerBound).toBeGreaterThan(0.8 * value);
  },
);
