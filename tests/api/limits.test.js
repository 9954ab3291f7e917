import { load } from 'few-ones';
import { expect, test } from 'vitest';
import { loadWithHeap } from '../heap.js';
import { weightsOf } from '../weights.js';
import { failureOf } from './support.js';

const MIB = 2 ** 20;
const ones = (n) => new Float64Array(n).fill(1);
const zipf = (n) => weightsOf('zipf', n);
const kind = 'alphabetic';
const outcomeCosts = { zero: 1, one: 2, budget: 16 };

test.each([
  ['too many symbols', 'buildCode', { weights: ones(2 ** 22) }, '1,048,576'],
  ['too many for a trade-off', 'tradeOff', { weights: ones(2 ** 20 + 1) }, '1,048,576'],
  ['too many lengths', 'checkLengths', { lengths: ones(2 ** 22) }, '1,048,576'],
  ['a long comb', 'buildCode', { weights: ones(23_200), maxOnes: 1 }, '268,435,456'],
  ['long lengths', 'checkLengths', { lengths: ones(300).fill(1e6) }, '268,435,456'],
  ['a large game', 'searchGame', { n: 1e15 + 1, maxOnes: 2 }, '1,000,000,000,000,000'],
])('%s: refused with no memory taken, and the solver lives on', async (_, call, request, limit) => {
  const { solver, heapBytes } = await loadWithHeap(load);
  const before = heapBytes();
  expect(failureOf(() => solver[call](request))).toEqual({
    code: 'too-large',
    message: expect.stringContaining(limit),
  });
  expect(heapBytes()).toBe(before);
  expect(solver.buildCode({ weights: [2, 1, 1], maxOnes: 1 }).cost).toBe(6);
});

const falling = (n) => zipf(n).sort().reverse();

test.each([
  ['a million symbols', () => ({ weights: zipf(1e6), maxOnes: 8 }), 256],
  ['8,192 in order', () => ({ weights: falling(8192), kind, maxOnes: 3 }), 512],
  ['1,024 with a budget', () => ({ weights: falling(1024), kind, outcomeCosts }), 128],
  ['20,000 in order', () => ({ weights: zipf(20_000), kind, maxOnes: 6 }), 32],
  ['4,096 with a length', () => ({ weights: zipf(4096), kind, maxLength: 13 }), 32],
  [
    '8,193 with a length to spare',
    () => ({ weights: zipf(8193), kind, maxOnes: 2, maxLength: 5000 }),
    32,
  ],
  ['256 million bits', () => ({ weights: ones(22_700), maxOnes: 1 }), 512],
])('%s are within the limits', async (_, request, mib) => {
  const { solver, heapBytes } = await loadWithHeap(load);
  expect(solver.buildCode(request()).optimal).toBe(true);
  expect(heapBytes()).toBeLessThan(mib * MIB);
});

test('an alphabetic code that cannot fit is refused, with a number of symbols that would', async () => {
  const { solver, heapBytes } = await loadWithHeap(load);
  const request = { weights: zipf(100_000), kind, maxOnes: 2, maxLength: 460 };
  expect(failureOf(() => solver.buildCode(request))).toEqual({
    code: 'too-large',
    message: expect.stringMatching(/100,000 symbols. About \d\d,000 of them would fit/),
  });
  expect(heapBytes()).toBeLessThan(64 * MIB);
  expect(solver.buildCode({ weights: [2, 1, 1], maxOnes: 1 }).cost).toBe(6);
});

test('10,000 calls, failures among them, do not grow the heap', async () => {
  const { solver, heapBytes } = await loadWithHeap(load);
  // The heap starts with under 16 MiB to spare, so a call that kept its weights would outgrow it.
  const weights = zipf(2000);
  const spoilt = weights.with(1999, -1);
  const few = weights.subarray(0, 40);
  const calls = [
    () => solver.buildCode({ weights, maxOnes: 4 }),
    () => solver.buildCode({ weights, kind }),
    () => solver.buildCode({ weights: few, kind, maxOnes: 3 }),
    () => solver.tradeOff({ weights: few }),
    () => solver.checkLengths({ lengths: ones(2000).fill(12), maxOnes: 6 }),
    () => solver.playGame({ n: 1e9, maxOnes: 9, answers: '0101' }),
    () => failureOf(() => solver.buildCode({ weights: spoilt })),
    () => failureOf(() => solver.buildCode({ weights, maxLength: 3 })),
  ];
  const before = heapBytes();
  for (let call = 0; call < 10_000; call++) calls[call % calls.length]();
  expect(heapBytes()).toBe(before);
});
