import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solver } from './support.js';

test('a length of 0 gets no codeword, and changes nothing for the others', () => {
  const lists = fc.array(fc.integer({ min: 0, max: 5 }), { maxLength: 12 });
  const check = (lengths, maxOnes) => {
    fc.pre(lengths.some(Boolean));
    const used = solver.checkLengths({ lengths: lengths.filter(Boolean), maxOnes });
    const spread = (words) => words && lengths.map((length) => (length ? words.shift() : ''));
    expect(solver.checkLengths({ lengths, maxOnes })).toEqual({
      ...used,
      codewords: spread(used.codewords),
      paper: { ...used.paper, codewords: spread(used.paper.codewords) },
    });
  };
  fc.assert(fc.property(lists, fc.integer({ min: 0, max: 3 }), check), { seed: 1, numRuns: 300 });
});

test.each(['prefix', 'alphabetic'])('a single candidate takes no question: %s', (kind) => {
  expect(solver.averageStrategy({ weights: [3], kind, maxOnes: 0 })).toEqual({
    codewords: [''],
    cost: 0,
    averageLength: 0,
    optimal: true,
    lowerBound: 0,
    rounded: false,
  });
});

test('a game of 500,000 answers fits in memory', () => {
  const answers = '0'.repeat(500_000);
  expect(solver.playGame({ n: 1e6, maxOnes: 1, answers })).toMatchObject({ low: 500_001, answers });
});
